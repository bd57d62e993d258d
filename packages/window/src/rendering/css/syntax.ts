export interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly important: boolean;
}

/** A rule as written. A statement such as `@import` has no body. */
export interface RuleText {
  readonly prelude: string;
  readonly body: string | undefined;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** The index of the last character of the escape, string or bracketed group that starts at `start`. */
function endOfToken(text: string, start: number): number {
  const first = text.charAt(start);
  if (first === '\\') return start + 1;
  const isString = first === '"' || first === "'";
  if (!isString && first !== '(' && first !== '[' && first !== '{') return start;
  const closer = CLOSERS[first] ?? first;
  for (let index = start + 1; index < text.length; index++) {
    const char = text[index];
    if (char === closer || (isString && char === '\n')) return index;
    if (!isString || char === '\\') index = endOfToken(text, index);
  }
  return text.length;
}

/** Splits at a separator that is outside all strings and brackets. A space stands for any white space. */
export function split(text: string, separator: ' ' | ',' | '/'): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    if (separator === ' ' ? text.charCodeAt(index) <= 32 : text[index] === separator) {
      parts.push(text.slice(start, index).trim());
      start = index + 1;
    } else index = endOfToken(text, index);
  }
  parts.push(text.slice(start).trim());
  return separator === ' ' ? parts.filter(Boolean) : parts;
}

/** Replaces each outermost function call whose opening `pattern`, a global expression, matches. */
export function replaceCalls(text: string, pattern: RegExp, replace: (inner: string, name: string) => string): string {
  let result = '';
  let done = 0;
  for (const match of text.matchAll(pattern)) {
    if (match.index < done) continue;
    const open = match.index + match[0].length - 1;
    const close = endOfToken(text, open);
    result += text.slice(done, match.index) + replace(text.slice(open + 1, close), match[0].slice(0, -1));
    done = close + 1;
  }
  return result + text.slice(done);
}

/** Reads `name(inner)`, when that is the whole text. */
export function parseCall(text: string): { name: string; inner: string } | undefined {
  const open = text.indexOf('(');
  if (open < 0 || endOfToken(text, open) !== text.length - 1) return undefined;
  return { name: text.slice(0, open).toLowerCase(), inner: text.slice(open + 1, -1).trim() };
}

export function unquote(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(?:([\da-f]{1,6})\s?|(.))/gis, (_, hex: string | undefined, char: string) =>
      hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : char,
    );
}

const COMMENT_OR_LITERAL = /\/\*.*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|url\([^"')]*\)|\\./gs;

function addDeclaration(text: string, declarations: Declaration[]): void {
  const colon = text.indexOf(':');
  if (colon <= 0) return;
  const name = text.slice(0, colon).trim();
  const written = text.slice(colon + 1).trim();
  const value = written.includes('!') ? written.replace(/\s*!\s*important$/i, '') : written;
  const isCustom = name.startsWith('--');
  if (value || isCustom) {
    declarations.push({ name: isCustom ? name : name.toLowerCase(), value, important: value !== written });
  }
}

/** Reads one level of a style sheet, a rule's body or a `style` attribute. Inner bodies stay text until needed. */
export function parseBlock(source: string): { declarations: Declaration[]; rules: RuleText[] } {
  const text = source.includes('/*')
    ? source.replace(COMMENT_OR_LITERAL, (match) => (match.startsWith('/*') ? '' : match))
    : source;
  const declarations: Declaration[] = [];
  const rules: RuleText[] = [];
  let start = 0;
  for (let index = 0; index <= text.length; index++) {
    const char = text[index] ?? ';';
    const end = endOfToken(text, index);
    if (char === ';' || char === '{') {
      const head = text.slice(start, index).trim();
      if (char === '{') rules.push({ prelude: head, body: text.slice(index + 1, end) });
      else if (head.startsWith('@')) rules.push({ prelude: head, body: undefined });
      else addDeclaration(head, declarations);
      start = end + 1;
    }
    index = end;
  }
  return { declarations, rules };
}

/** Splits an at-rule's prelude into its name and the rest. A style rule's name is empty. */
export function parsePrelude(prelude: string): [name: string, rest: string] {
  const name = /^@([\w-]+)/.exec(prelude)?.[1];
  return name ? [name.toLowerCase(), prelude.slice(name.length + 1).trim()] : ['', prelude];
}

/** `CSS.escape`. */
export function escapeIdentifier(text: string): string {
  if (text === '-') return '\\-';
  return [...text]
    .map((char, index) => {
      const code = char.charCodeAt(0);
      if (code === 0) return '\uFFFD';
      const leadingDigit = /\d/.test(char) && (index === 0 || (index === 1 && text.startsWith('-')));
      if (code < 32 || code === 127 || leadingDigit) return `\\${code.toString(16)} `;
      return code > 127 || /[\w-]/.test(char) ? char : `\\${char}`;
    })
    .join('');
}
