import { createHash } from 'node:crypto';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { FILE_ATTRIBUTE } from '../styles/imported-sheets';
import { isFile } from '../styles/read-sheet';
import { compileCss } from './css-modules';

/** The part of what Jest gives a transform that is used here. */
interface Options {
  readonly config: { readonly rootDir: string };
  /** `from` is a CSS file to read in the place of the imported one, such as what Tailwind has built from it. */
  readonly transformerConfig?: { readonly from?: string };
}

const NEEDS_COMPILER = /\.(s[ac]ss|less|styl|stylus)$/i;

/** The code that adds a sheet to the page. It may run again after `jest.resetModules`, or where there is no page. */
function codeToAdd(file: string, css: string): string {
  const [attribute, name, text] = [FILE_ATTRIBUTE, file, css].map((value) => JSON.stringify(value));
  return `if (typeof document !== 'undefined' && ![...document.head.children].some((it) => it.getAttribute(${attribute}) === ${name})) {
  const sheet = document.createElement('style');
  sheet.setAttribute(${attribute}, ${name});
  sheet.textContent = ${text};
  document.head.append(sheet);
}`;
}

function sourceOf(file: string, options: Options | undefined): string {
  const from = options?.transformerConfig?.from;
  if (!options || from === undefined) return file;
  const source = path.resolve(options.config.rootDir, String(from).replace('<rootDir>', '.'));
  if (/\.css$/i.test(source) && isFile(source)) return source;
  throw new Error(
    `kscreen/jest-transform is to read ${source} in the place of ${file}, but there is no such CSS file.`,
  );
}

function codeOf(file: string): string {
  if (NEEDS_COMPILER.test(file)) {
    throw new Error(
      `kscreen/jest-transform reads only plain CSS, and ${file} is ${path.extname(file)}. Compile it before the tests, ` +
        'and name the result in the transform’s option `from`.',
    );
  }
  if (!/\.css$/i.test(file)) return `module.exports = ${JSON.stringify(pathToFileURL(file).href)};`;
  const { css, names, needs } = compileCss(file);
  return [
    ...needs.map((other) => `require(${JSON.stringify(other)});`),
    codeToAdd(file, css),
    ...Object.entries(names).map(([name, value]) => `exports[${JSON.stringify(name)}] = ${JSON.stringify(value)};`),
  ].join('\n');
}

/**
 * A Jest transform. A CSS file becomes a module that adds its sheet to the page and, if it is named `*.module.css`, exports
 * its class names. Any other file, such as an image, becomes its `file:` address.
 *
 * @example
 * // jest.config.js
 * export default { preset: 'kscreen', transform: { '\\.(css|svg|png)$': 'kscreen/jest-transform' } };
 */
export default {
  process: (_source: string, file: string, options?: Options): { code: string } => ({
    code: codeOf(sourceOf(file, options)),
  }),
  // Jest's own key would miss a change to a file that this one imports.
  getCacheKey: (_source: string, file: string, options?: Options): string =>
    createHash('sha256')
      .update(codeOf(sourceOf(file, options)))
      .digest('hex'),
};
