import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, URL as NodeUrl } from 'node:url';
import type { Content } from '@kscreen/window';
import { UsageError } from '../index';
import type { HeadlessDriver } from './driver';
import type { LaunchOptions } from './options';

type Refuse = (message: string) => never;
type Choices = Pick<LaunchOptions, 'site' | 'url' | 'html'> & { readonly mount?: unknown };

const WEB_ADDRESS = /^https?:\/\//i;
/** Where the common tools put a build, inside the folder that a newcomer might name. */
const BUILD_FOLDERS = ['browser', 'dist', 'build', 'out'];

function onServer(site: string, url: string, refuse: Refuse): Content['site'] {
  if (!NodeUrl.canParse(site)) refuse(`site ${site} is not a valid URL.`);
  const start = new NodeUrl(url || site, site);
  if (start.origin !== new NodeUrl(site).origin) refuse(`url must be a path in the site ${site}, but is ${url}.`);
  return { url: start.href };
}

function inFolder(site: string, url: string, refuse: Refuse): Content['site'] {
  const folder = path.resolve(site);
  if (!existsSync(folder)) {
    const advice = /^[\w.-]+:\d+(\/|$)/.test(site) ? `For a server, write http://${site}.` : 'Build the app first.';
    refuse(`there is no folder ${folder}. ${advice}`);
  }
  if (!statSync(folder).isDirectory())
    refuse(`${folder} is a file. Give its folder as site, and as url the path of the page in it.`);
  if (!/^https?:$/.test(new NodeUrl(url, 'http://localhost/').protocol))
    refuse(`url must be a path in the site, but is ${url}.`);
  if (/^\/?$/.test(url) && !existsSync(path.join(folder, 'index.html'))) {
    const build = BUILD_FOLDERS.map((name) => path.join(folder, name)).find((it) => existsSync(`${it}/index.html`));
    refuse(`the folder ${folder} has no index.html.${build ? ` Did you mean ${build}?` : ''}`);
  }
  return { folder, url };
}

/** Checks `site`, and the options that go with it. */
export function siteOf({ site, url = '', html, mount }: Choices, refuse: Refuse): Content['site'] {
  if (site === undefined) return undefined;
  if (html !== undefined || mount !== undefined)
    refuse(`a site brings its own page and scripts, so it cannot go with ${mount ? 'mount' : 'html'}.`);
  const text = String(site);
  if (WEB_ADDRESS.test(text)) return onServer(text, url, refuse);
  if (/^file:\/\//i.test(text)) return inFolder(fileURLToPath(text), url, refuse);
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(text)) refuse(`site must be a folder or an http: address, but is ${text}.`);
  return inFolder(text, url, refuse);
}

/** A site that has no first page is a wrong argument. */
export function rethrowAsUsage(error: unknown): never {
  const { name, message } = Object(error) as Partial<Error>;
  throw name === 'SiteError' ? new UsageError('INVALID_ARGUMENT', `launch: ${message}`) : error;
}

/** Someone who gives only an address may expect it to be loaded. */
export function warnIfUnfetched({ site, url, html, mount }: Choices, driver: HeadlessDriver): void {
  if (!url || !WEB_ADDRESS.test(url) || [site, html, mount].some((given) => given !== undefined)) return;
  const note = `Nothing was fetched from ${url}: url only sets the address of an empty page. To load it, use launch({ site }).`;
  console.warn(`kscreen: ${note}`);
  driver.notes.add(note);
}
