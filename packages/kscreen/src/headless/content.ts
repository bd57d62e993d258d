import { fileURLToPath, URL as NodeUrl } from 'node:url';
import { inspect } from 'node:util';
import type { Content } from '@kscreen/window';
import { UsageError } from '../index';
import { readSheetFile } from '../styles/read-sheet';
import type { LaunchOptions } from './options';
import { siteOf } from './site';

const isText = (value: unknown): value is string => typeof value === 'string';
const isSheet = (value: unknown): boolean => isText(value) || (value as URL | null)?.protocol === 'file:';
const isSize = (value: unknown): boolean => Number.isFinite(value) && (value as number) > 0;

type Rule = [expected: string, test: (value: never) => boolean];

const RULES: Record<keyof LaunchOptions, Rule> = {
  html: ['a string of HTML', isText],
  runScripts: ['true or false', (value) => typeof value === 'boolean'],
  css: ['CSS text, a file path, or an array of them', (value) => [value].flat().every(isSheet)],
  mount: ['a function that draws the app into the element it is given', (value) => typeof value === 'function'],
  viewport: [
    '{ width, height } in pixels above 0',
    (size: LaunchOptions['viewport']) => isSize(size?.width) && isSize(size?.height),
  ],
  url: ['a URL or a path', (value) => isText(value) && NodeUrl.canParse(value, 'http://localhost/')],
  site: [
    'a folder or an http: address',
    (value: unknown) => (isText(value) ? value.trim() !== '' : 'href' in Object(value)),
  ],
  // The service container and the session check these.
  services: ['', () => true],
  overrides: ['', () => true],
  timeout: ['', () => true],
  testIdAttribute: ['', () => true],
  stubs: ['', () => true],
};

function refuse(message: string, cause?: unknown): never {
  throw new UsageError('INVALID_ARGUMENT', `launch: ${message}`, { cause });
}

function readSheet(sheet: string | URL): string[] {
  // Any CSS that does something has a brace, a semicolon or a comment.
  if (isText(sheet) && /[{;]|\/\*.*\*\/|^\s*$/s.test(sheet)) return [sheet.replace(/^\uFEFF/, '')];
  try {
    return readSheetFile(isText(sheet) ? sheet : fileURLToPath(sheet.href));
  } catch (error) {
    return refuse(
      `css ${inspect(String(sheet))} is neither CSS text nor a readable file (looked from ${process.cwd()}).`,
      error,
    );
  }
}

/** Checks the options, and reads the files that they name. */
export function contentOf<Services>(options: LaunchOptions<Services>): Omit<Content, 'mount'> {
  if (typeof options !== 'object' || options === null)
    refuse(`expected options such as { html } or { mount }, but got ${inspect(options)}.`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name))
      refuse(`there is no option "${name}". The options are ${Object.keys(RULES).join(', ')}.`);
    const [expected, test] = RULES[name as keyof LaunchOptions];
    if (value !== undefined && !test(value as never))
      refuse(`${name} must be ${expected}, but is ${inspect(value, { depth: 1 })}.`);
  }
  const { html = '', runScripts = options.site !== undefined, css = [], viewport, url } = options;
  return {
    html: html.replace(/^\uFEFF/, ''),
    runScripts,
    sheets: [css].flat().flatMap(readSheet),
    viewport,
    url,
    site: siteOf(options, refuse),
  };
}
