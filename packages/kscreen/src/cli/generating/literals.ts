// A manifest's text enters generated code only through these.
import type { Json } from '../../protocol/matcher';

/** Leaves room for a field's name and its indent. */
const MAX_LINE = 90;
const ESCAPES: Record<string, string> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\t': '\\t' };

/** Escapes too what would hide in a review: controls, direction marks and lone surrogates. */
export function stringLiteral(text: string): string {
  const escaped = text.replace(
    /[\\'\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|[^\P{Zs} ]/gu,
    (character) => ESCAPES[character] ?? `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`,
  );
  return `'${escaped}'`;
}

/** Latin, Greek, Cyrillic, kana and Han: letters that are older than any compiler's Unicode tables. */
const LETTERS = 'A-Za-z_$À-ÖØ-öø-ɏΑ-ΡΣ-ώЀ-џぁ-ゔァ-ヺ一-龥';
const IDENTIFIER = new RegExp(`^[${LETTERS}][${LETTERS}\\d]*$`);

export const isIdentifier = (text: string): boolean => IDENTIFIER.test(text);

/** A property's name in a class or an object. Only the computed form of `__proto__` makes a plain property. */
export function keyLiteral(name: string): string {
  if (name === '__proto__') return `[${stringLiteral(name)}]`;
  return isIdentifier(name) ? name : stringLiteral(name);
}

/** A list in brackets: on one line if that is short, else an entry a line. */
export function bracketed(open: string, entries: readonly string[], close: string): string {
  const line = open + entries.join(', ') + close;
  if (entries.length < 2 || (line.length <= MAX_LINE && !line.includes('\n'))) return line;
  return `${open.trim()}\n${entries.map((entry) => `${indented(entry)},\n`).join('')}${close.trim()}`;
}

/** No literal holds a line break, so every one in code is layout. */
export const indented = (code: string): string => `  ${code.replaceAll('\n', '\n  ')}`;

export function objectLiteral(entries: readonly (readonly [name: string, code: string])[]): string {
  const members = entries.map(([name, code]) => `${keyLiteral(name)}: ${code}`);
  return members.length > 0 ? bracketed('{ ', members, ' }') : '{}';
}

export function jsonLiteral(value: Json): string {
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(jsonLiteral).join(', ')}]`;
  return objectLiteral(Object.entries(value).map(([name, inner]) => [name, jsonLiteral(inner)]));
}

/** TypeScript checks a literal more strictly than JavaScript does, so only a plain pattern is written as one. */
export function regExpLiteral({ source, flags }: RegExp): string {
  const isPlain = /^(?:[\p{L}\p{Sc}\d ^$.*+?|():,#@%_-]|\\[dswbDSWB.$/()])+$/u.test(source) && !/\(\?[^:]/.test(source);
  if (isPlain && /^[im]*$/.test(flags)) return `/${source}/${flags}`;
  return `new RegExp(${[source, ...(flags ? [flags] : [])].map(stringLiteral).join(', ')})`;
}
