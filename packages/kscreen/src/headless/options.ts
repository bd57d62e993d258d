import { fileURLToPath, URL as NodeUrl } from 'node:url';
import { inspect } from 'node:util';
import type { Mount, Overrides, ServiceDefinitions } from '../app/definition';
import { UsageError, type SessionOptions } from '../index';
import { readText } from './tab/resource';
import type { Content } from './tab/visit';

/**
 * What `launch` shows, and how.
 *
 * @example
 * const options: LaunchOptions = { css: 'src/app.css', mount: mountApp, viewport: { width: 390, height: 844 } };
 */
export interface LaunchOptions<Services = object> extends SessionOptions {
  /** A fragment or a whole document. */
  readonly html?: string;
  /** Runs the scripts and inline handlers in `html`, with the window as their global. Off by default. */
  readonly runScripts?: boolean;
  /** Style sheets, each as CSS text or as the path of a file. */
  readonly css?: string | URL | readonly (string | URL)[];
  /** Draws the app into `root`. It may be async, and may return the function that cleans up. */
  readonly mount?: Mount<Services>;
  /** The factories of the services that `mount` gets. */
  readonly services?: ServiceDefinitions<Services>;
  /** Doubles to use in place of some of the `services`, in this session only. */
  readonly overrides?: NoInfer<Overrides<Services>>;
  /** In CSS pixels: 1280 by 720 unless given. */
  readonly viewport?: { readonly width: number; readonly height: number };
  /** The page's address, whole or relative to `http://localhost/`. Nothing is fetched from it. */
  readonly url?: string;
}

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
  // The service container and the session check these.
  services: ['', () => true],
  overrides: ['', () => true],
  timeout: ['', () => true],
  testIdAttribute: ['', () => true],
};

function refuse(message: string, cause?: unknown): never {
  throw new UsageError('INVALID_ARGUMENT', `launch: ${message}`, { cause });
}

function readSheet(sheet: string | URL): string {
  // Any CSS that does something has a brace, a semicolon or a comment.
  if (isText(sheet) && /[{;]|\/\*.*\*\/|^\s*$/s.test(sheet)) return sheet.replace(/^\uFEFF/, '');
  try {
    return readText(isText(sheet) ? sheet : fileURLToPath(sheet.href));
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
  const { html = '', runScripts = false, css = [], viewport, url } = options;
  return { html: html.replace(/^\uFEFF/, ''), runScripts, sheets: [css].flat().map(readSheet), viewport, url };
}
