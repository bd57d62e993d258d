import type { Modifiers } from '../context';

/** A key of a US keyboard, as its events describe it. */
export interface Key {
  readonly key: string;
  readonly code: string;
  readonly keyCode: number;
  readonly location: number;
  /** What the same key is with Shift held. */
  readonly shifted?: string;
}

/** A key, with the modifiers that are held and the character that it types. */
export interface Keystroke extends Modifiers {
  readonly key: string;
  readonly text: string;
}

export const MODIFIER_FLAGS: Readonly<Record<string, keyof Modifiers>> = {
  Shift: 'shiftKey',
  Control: 'ctrlKey',
  Alt: 'altKey',
  Meta: 'metaKey',
};

// prettier-ignore
const NAMED = {
  Backspace: 8, Tab: 9, Enter: 13, Pause: 19, CapsLock: 20, Escape: 27, PageUp: 33, PageDown: 34, End: 35, Home: 36,
  ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40, PrintScreen: 44, Insert: 45, Delete: 46, ContextMenu: 93,
  NumLock: 144, ScrollLock: 145,
};
// prettier-ignore
const PUNCTUATION = {
  Semicolon: [186, ';:'], Equal: [187, '=+'], Comma: [188, ',<'], Minus: [189, '-_'], Period: [190, '.>'],
  Slash: [191, '/?'], Backquote: [192, '`~'], BracketLeft: [219, '[{'], Backslash: [220, '\\|'],
  BracketRight: [221, ']}'], Quote: [222, '\'"'],
} as const;

function buildLayout(): Map<string, Key> {
  const keys = new Map<string, Key>();
  const add = (key: string, code: string, keyCode: number, more: Partial<Key> = {}): void => {
    const definition = { key, code, keyCode, location: 0, ...more };
    keys.set(code, definition);
    // As in Playwright, Shift changes a key that is named by its code, and not one named by its character.
    if (!keys.has(key)) keys.set(key, { ...definition, shifted: key });
    if (more.shifted) keys.set(more.shifted, { ...definition, key: more.shifted });
  };
  for (const [name, keyCode] of Object.entries(NAMED)) add(name, name, keyCode);
  for (const [name, keyCode] of Object.entries({ Shift: 16, Control: 17, Alt: 18, Meta: 91 })) {
    add(name, `${name}Left`, keyCode, { location: 1 });
    add(name, `${name}Right`, name === 'Meta' ? 92 : keyCode, { location: 2 });
  }
  for (const [code, [keyCode, pair]] of Object.entries(PUNCTUATION)) {
    add(pair.charAt(0), code, keyCode, { shifted: pair.charAt(1) });
  }
  for (const letter of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ') {
    add(letter.toLowerCase(), `Key${letter}`, letter.charCodeAt(0), { shifted: letter });
  }
  [...')!@#$%^&*('].forEach((shifted, digit) => add(String(digit), `Digit${digit}`, 48 + digit, { shifted }));
  for (let number = 1; number <= 12; number++) add(`F${number}`, `F${number}`, 111 + number);
  add(' ', 'Space', 32);
  add('Enter', 'NumpadEnter', 13, { location: 3 });
  return keys;
}

const COMMAND = process.platform === 'darwin' ? 'Meta' : 'Control';

/** The letter of a shortcut such as Control+A, which on macOS is Meta+A. */
export function shortcutOf({ key, ctrlKey, metaKey }: Keystroke): string | undefined {
  return (COMMAND === 'Meta' ? metaKey : ctrlKey) ? key.toLowerCase() : undefined;
}

const LAYOUT = buildLayout();
const ALIASES = new Map([
  ['\n', 'Enter'],
  ['\r', 'Enter'],
  ['ControlOrMeta', COMMAND],
]);

export function findKey(name: string): Key | undefined {
  return LAYOUT.get(ALIASES.get(name) ?? name);
}

class UnknownKeyError extends Error {
  override readonly name = 'UnknownKeyError';
}

/** The keys of `Shift+Tab`, in the order they go down. In `Control++` the last plus is a key. */
export function parseChord(chord: string): Key[] {
  return (chord.match(/[^+]+(?=\+|$)|(?<=^|\+)\+/g) ?? [chord]).map((name) => {
    const key = findKey(name);
    if (key) return key;
    throw new UnknownKeyError(`"${chord}" names no key. Write one such as 'Enter' or 'Shift+Tab'.`);
  });
}
