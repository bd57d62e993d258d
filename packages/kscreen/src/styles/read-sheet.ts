// Reads a CSS file with the local files that it imports.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { fileURLToPath, pathToFileURL, URL as NodeUrl } from 'node:url';
import { decodeSheet } from './decode-sheet';

/** The file that an `@import` in `importer` names. With none, the rule stays in the text, where the window reports it. */
export type FindImport = (address: string, importer: string) => string | undefined;

const COMMENT = /\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\//g;
/** A piece in which a semicolon ends nothing. */
const OPAQUE = String.raw`"[^"]*"|'[^']*'|url\([^"')]*\)|${COMMENT.source}`;
const IMPORT = String.raw`@import\b(?<rule>(?:${OPAQUE}|(?!${OPAQUE})[^;{])*)(?:;|$)`;
/** An `@import`, or what may stand before one. After any other rule, a browser ignores it. */
const OPENING = new RegExp(String.raw`\s+|${COMMENT.source}|@(?:charset|layer)\b[^;{]*;|${IMPORT}`, 'giy');
const ADDRESS = /^(?:url\(\s*)?(?:"([^"]*)"|'([^']*)')(?:\s*\))?|^url\(\s*([^)]*?)\s*\)/i;
const LAYER = /^layer(?:\(([^)]*)\)|(?![\w-]))/i;

export const isFile = (file: string): boolean => existsSync(file) && statSync(file).isFile();

/** As a browser finds it: the address is relative to the sheet. */
export const findBeside: FindImport = (address, importer) => {
  try {
    const file = fileURLToPath(new NodeUrl(address, pathToFileURL(importer).href));
    return isFile(file) ? file : undefined;
  } catch {
    // The address is of another scheme or host, or is none.
    return undefined;
  }
};

/** The length of the `supports(…)` that the text starts with, or 0. */
function supportsLength(text: string): number {
  if (!/^supports\(/i.test(text)) return 0;
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    depth += bracket === '(' ? 1 : -1;
    if (depth === 0) return index + 1;
  }
  return text.length;
}

/** Puts a sheet in the blocks that mean what follows an import's address: `layer(…) supports(…) media queries`. */
function underConditions(sheet: string, conditions: string): string {
  const layer = LAYER.exec(conditions);
  const rest = conditions.slice(layer?.[0].length).trim();
  const supports = rest.slice('supports'.length, supportsLength(rest));
  const media = rest.slice(supportsLength(rest)).trim();
  const blocks = [
    layer && `@layer ${layer[1] ?? ''}`,
    supports && `@supports (${supports})`,
    media && `@media ${media}`,
  ];
  return blocks.reduce<string>((inner, block) => (block ? `${block} {\n${inner}\n}` : inner), sheet);
}

function read(file: string, find: FindImport, importers: readonly string[], fallback?: string): string[] {
  const identity = realpathSync(file);
  if (importers.includes(identity)) return [];
  const { text, encoding } = decodeSheet(readFileSync(file), fallback);
  const sheets: string[] = [];
  let done = 0;
  for (const { 0: whole, index, groups } of text.matchAll(OPENING)) {
    const rule = groups?.rule?.replace(COMMENT, ' ').trim() ?? '';
    const address = ADDRESS.exec(rule);
    const imported = address && find(address.slice(1).join(''), file);
    if (!imported) continue;
    const conditions = rule.slice(address[0].length).trim();
    const inner = read(imported, find, [...importers, identity], encoding);
    sheets.push(text.slice(done, index), ...(conditions ? [underConditions(inner.join('\n'), conditions)] : inner));
    done = index + whole.length;
  }
  return [...sheets.filter((sheet) => sheet.trim() !== ''), text.slice(done)];
}

/** The sheets that a file comes to, in cascade order. They stay apart, so that a block left open ends with its file. */
export function readSheetFile(file: string, find: FindImport = findBeside): string[] {
  return read(file, find, []);
}
