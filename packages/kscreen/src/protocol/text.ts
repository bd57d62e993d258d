const MAX_QUOTED = 80;
const UNUSUAL = /[^ -~]|^ | (?: |$)/;

/** Collapses white space, no-break spaces included, and composes accents. */
export function normalizeText(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  const collapsed = text.replace(/[^\S\uFEFF]+/g, ' ').replace(/^ | $/g, '');
  return /[\u0300-\uFFFF]/.test(collapsed) ? collapsed.normalize('NFC') : collapsed;
}

/** Writes out each character that a terminal would hide or obey. */
export function revealInvisible(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]|[^\P{Zs} ]/gu,
    (character) => `\\u{${(character.codePointAt(0) ?? 0).toString(16).toUpperCase()}}`,
  );
}

export function shorten(text: string, max: number = MAX_QUOTED): string {
  return text.length > max ? `${text.slice(0, max - 1)}…` : text;
}

/** Any value as one short line of a message. */
export function quote(value: unknown, max: number = MAX_QUOTED): string {
  if (typeof value === 'string') return revealInvisible(JSON.stringify(shorten(value, max)));
  if (typeof value === 'function') return `the function ${value.name || '(anonymous)'}`;
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    return revealInvisible(shorten(JSON.stringify(value), max));
  } catch {
    return 'an object that cannot be written as JSON';
  }
}

/** "1 row", "10,000 rows". */
export function count(amount: number, noun: string): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`;
}
