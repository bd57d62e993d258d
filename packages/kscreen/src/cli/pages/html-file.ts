import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import sniffEncoding from 'html-encoding-sniffer';
import { type DefaultTreeAdapterTypes as Html, parse } from 'parse5';
import { readText } from '../files/read-text';
import { InputError } from '../input-error';

const UNDECLARED = 'undeclared';
const ADVICE = 'Declare its encoding with <meta charset>, or give it with --encoding windows-1252 or the like.';

export interface HtmlFile {
  /** With each local style sheet in the place of its link. */
  readonly html: string;
  readonly url: string;
  readonly hasScripts: boolean;
  readonly warnings: string[];
}

function elementsOf(document: Html.Document): Html.Element[] {
  const elements: Html.Element[] = [];
  const left: Html.Node[] = [document];
  for (let node = left.pop(); node; node = left.pop()) {
    if ('tagName' in node) elements.push(node);
    if ('childNodes' in node) for (const child of node.childNodes.toReversed()) left.push(child);
  }
  return elements;
}

const attributeOf = ({ attrs }: Html.Element, name: string): string | undefined =>
  attrs.find((attribute) => attribute.name === name)?.value;

function isStyleSheet(element: Html.Element): boolean {
  const kinds = attributeOf(element, 'rel')?.toLowerCase().split(/\s+/) ?? [];
  const isOff = kinds.includes('alternate') || attributeOf(element, 'disabled') !== undefined;
  return element.tagName === 'link' && kinds.includes('stylesheet') && !isOff;
}

/** The file that a reference names, if it is on this machine. A path from the site's root starts at `root`. */
function localFile(reference: string, base: URL, root: URL): string | undefined {
  const url = /^\/(?!\/)/.test(reference) ? URL.parse(`.${reference}`, root.href) : URL.parse(reference, base.href);
  return url?.protocol === 'file:' && url.host === '' && existsSync(url) ? fileURLToPath(url) : undefined;
}

/** A style sheet's text, in its `@charset` or else in the encoding of the page that links to it. */
export function readStyleSheet(file: string, fallback?: string): string {
  const declared = (bytes: Buffer): string | undefined =>
    /^@charset "([^"]+)";/.exec(bytes.toString('latin1', 0, 100))?.[1] ?? fallback;
  return readText(file, { declared });
}

/** A sheet is put into the page, from where its imports would be looked for in the wrong folder. */
function withWholeImports(css: string, sheet: string, root: URL): string {
  const target = /(@import\s*(?:url\(\s*)?)(?:"([^"]*)"|'([^']*)'|([^\s"');]+))/gi;
  return css.replace(target, (rule, head: string, ...references: unknown[]) => {
    const file = localFile(references.slice(0, 3).join(''), pathToFileURL(sheet), root);
    return file ? `${head}"${pathToFileURL(file).href}"` : rule;
  });
}

/** Reads a page as a browser would from disk, but fetches nothing from the network. */
export function readHtmlFile(file: string, givenEncoding?: string): HtmlFile {
  let encoding: string | undefined;
  const declared = (bytes: Buffer): string | undefined => {
    const found = sniffEncoding(bytes, { defaultEncoding: UNDECLARED, maxPrescanBytes: Infinity });
    return (encoding = givenEncoding ?? (found === UNDECLARED ? undefined : found));
  };
  let html = readText(file, { declared, advice: ADVICE });
  if (!/<[a-z]/i.test(html) || /^\s*\{\s*"/.test(html)) throw new InputError('It is not an HTML page.', { file });

  const url = pathToFileURL(path.resolve(file));
  const elements = elementsOf(parse(html, { sourceCodeLocationInfo: true }));
  const baseHref = elements.flatMap((element) => (element.tagName === 'base' && attributeOf(element, 'href')) || [])[0];
  const base = URL.parse(baseHref ?? '', url.href) ?? url;
  const warnings: string[] = [];
  const links = elements.flatMap((link) => {
    return isStyleSheet(link) && link.sourceCodeLocation ? [{ link, ...link.sourceCodeLocation }] : [];
  });
  // From the last, so that the offsets of the others hold.
  for (const { link, startOffset, endOffset } of links.sort((a, b) => b.startOffset - a.startOffset)) {
    const href = attributeOf(link, 'href')?.trim();
    if (!href) continue;
    const sheet = localFile(href, base, url);
    if (sheet === undefined) {
      warnings.unshift(`The style sheet ${href} is not a file here, so it was not applied. Give a copy with --css.`);
      html = html.slice(0, startOffset) + html.slice(endOffset);
      continue;
    }
    const media = attributeOf(link, 'media')?.replace(/["&]/g, '');
    const css = withWholeImports(readStyleSheet(sheet, encoding), sheet, url).replace(/<\/(?=style)/gi, '<\\/');
    html = `${html.slice(0, startOffset)}<style${media ? ` media="${media}"` : ''}>${css}</style>${html.slice(endOffset)}`;
  }
  return { html, url: url.href, hasScripts: elements.some(({ tagName }) => tagName === 'script'), warnings };
}
