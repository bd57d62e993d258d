// Makes one text of a style sheet and all that it imports.
import { pathToFileURL } from 'node:url';
import { parseBlock, parseCall, parsePrelude, type RuleText, split, unquote } from '../rendering/css/syntax';
import { isOn } from '../site/site';
import type { LoadError, Resource, Resources } from './resources';

const TARGET = /^(?:url\(\s*)?("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<=\(\s*)[^\s)]*)\s*\)?(.*)$/is;

const bare = (text: string): string => (/^["']/.test(text) ? unquote(text) : text);

const textOf = ({ prelude, body }: RuleText): string => (body === undefined ? `${prelude};` : `${prelude}{${body}}`);

/** An `@import` counts only before any other rule but these. */
const mayPrecedeImport = ({ prelude, body }: RuleText): boolean =>
  body === undefined && /^(charset|import|layer)$/.test(parsePrelude(prelude)[0]);

/** Puts imported rules under what follows the address: `layer(base) supports(display: grid) print`. */
function underConditions(text: string, conditions: string): string {
  const parts = split(conditions.trim().replace(/\)(?=\w)/g, ') '), ' ');
  const layer = /^layer(\(|$)/i.test(parts[0] ?? '') ? parts.shift() : undefined;
  const supports = /^supports\(/i.test(parts[0] ?? '') ? parts.shift() : undefined;
  const preludes = [
    layer && `@layer ${parseCall(layer)?.inner ?? ''}`,
    supports && `@supports (${parseCall(supports)?.inner})`,
    parts.length > 0 && `@media ${parts.join(' ')}`,
  ];
  return preludes.reduce<string>((inner, prelude) => (prelude ? `${prelude}{${inner}}` : inner), text);
}

/** Text is measured in the fonts that are files here, so each of those gets its file's address. */
function withLocalFonts({ url, text }: Resource, { site }: Resources): string {
  const localise = (call: string, address: string): string => {
    if (!URL.canParse(bare(address), url)) return call;
    const font = new URL(bare(address), url);
    if (font.protocol === 'file:') return site ? 'url()' : `url("${font.href}")`;
    const file = site && isOn(site, font) && site.fileAt?.(font);
    return file ? `url("${pathToFileURL(file).href}")` : call;
  };
  return text.replace(/@font-face\s*\{[^}]*/gi, (face) => face.replace(/url\(\s*([^)]*?)\s*\)/gi, localise));
}

/** An import that cannot be loaded stays in the text, where it is found and reported as not modelled. */
export async function flatten(
  sheet: Resource,
  resources: Resources,
  onError: (error: LoadError) => void,
  importers: readonly string[] = [],
): Promise<string> {
  const text = withLocalFonts(sheet, resources);
  if (importers.length === 0 && !/@import/i.test(text)) return text;
  const chain = [...importers, sheet.url.href];
  const { rules } = parseBlock(text);
  const firstOther = rules.findIndex((rule) => !mayPrecedeImport(rule));
  const pieces = rules.map(async (rule, index) => {
    const [name, rest] = parsePrelude(rule.prelude);
    if (name !== 'import') return textOf(rule);
    const [, target, conditions = ''] = TARGET.exec(rest) ?? [];
    if (!target || !URL.canParse(bare(target), sheet.url) || (firstOther >= 0 && index >= firstOther)) return '';
    try {
      const imported = await resources.load(new URL(bare(target), sheet.url).href, 'style sheet');
      if (chain.includes(imported.url.href)) return '';
      return underConditions(await flatten(imported, resources, onError, chain), conditions);
    } catch (error) {
      onError(error as LoadError);
      return textOf(rule);
    }
  });
  return (await Promise.all(pieces)).join('\n');
}
