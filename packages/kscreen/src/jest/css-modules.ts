// Compiles a CSS file as a bundler would. The PostCSS plugins are those of webpack's css-loader and of Vite.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { extractICSS, replaceSymbols, replaceValueSymbols } from 'icss-utils';
import postcss from 'postcss';
import extractImports from 'postcss-modules-extract-imports';
import localByDefault from 'postcss-modules-local-by-default';
import scope from 'postcss-modules-scope';
import values from 'postcss-modules-values';
import { readSheetFile } from '../styles/read-sheet';
import { findImport } from './find-import';

interface Compiled {
  readonly css: string;
  /** What a CSS Module exports. */
  readonly names: Record<string, string>;
  /** The files that it takes classes or values from, whose sheets come before its own. */
  readonly needs: string[];
}

const COMMENT_OR_STRING = /\/\*.*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/gs;

function readCss(file: string): string {
  const css = readSheetFile(file, findImport).join('\n');
  const directive = /@(tailwind|apply)\s/.exec(css.replace(COMMENT_OR_STRING, ''))?.[1];
  if (!directive) return css;
  throw new Error(
    `${file} needs Tailwind to compile it (it comes to @${directive}), and without that its classes would do nothing. ` +
      'Build it before the tests, and name the result in `from`: see "Tailwind under Jest" in kscreen\'s docs/styles.md.',
  );
}

function scopedName(name: string, file: string): string {
  // Of the relative path, so that a snapshot holds on another machine.
  const place = path.relative(process.cwd(), file).replaceAll(path.sep, '/');
  return `_${name}_${createHash('sha256').update(place).digest('hex').slice(0, 6)}`;
}

function compileModule(file: string, users: readonly string[]): Compiled {
  if (users.includes(file)) throw new Error(`CSS Modules use each other in a circle: ${[...users, file].join(' > ')}.`);
  const generateScopedName = (name: string): string => scopedName(name, file);
  const plugins = [values, localByDefault({ mode: 'local' }), extractImports(), scope({ generateScopedName })];
  const { root } = postcss(plugins).process(readCss(file), { from: file }).sync();
  const { icssImports, icssExports } = extractICSS(root as postcss.Root);
  const needs: string[] = [];
  const borrowed: Record<string, string> = {};
  for (const [address, aliases] of Object.entries(icssImports)) {
    const other = findImport(address, file);
    if (!other) throw new Error(`${file} uses ${address}, which is not a local file.`);
    const { names } = compileModule(other, [...users, file]);
    needs.push(other);
    for (const [alias, name] of Object.entries(aliases)) {
      if (!Object.hasOwn(names, name)) throw new Error(`${file} uses "${name}" of ${other}, which has no such name.`);
      borrowed[alias] = names[name]!;
    }
  }
  replaceSymbols(root as postcss.Root, borrowed);
  const names = Object.entries(icssExports).map(
    ([name, value]) => [name, replaceValueSymbols(value, borrowed)] as const,
  );
  // A file that is not named as a module would be loaded with its classes unscoped, so its scoped text goes in here.
  const plain = needs.filter((other) => !isModule(other)).map((other) => compileModule(other, [...users, file]));
  return {
    css: [...plain.map(({ css }) => css), root.toString()].join('\n'),
    names: Object.fromEntries(names),
    needs: [...plain.flatMap((other) => other.needs), ...needs.filter(isModule)],
  };
}

const isModule = (file: string): boolean => /\.module\.css$/i.test(file);

export function compileCss(file: string): Compiled {
  return isModule(file) ? compileModule(file, []) : { css: readCss(file), names: {}, needs: [] };
}
