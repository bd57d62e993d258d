import { SHORTHANDS } from '../../rendering/css/shorthands';
import { STYLE } from '../linkedom';
import { accessors, extend } from '../members';
import { attributeValue, writeAttribute } from '../tree/attributes';
import { indexMembers } from '../tree/token-list';
import { CSS_PROPERTIES } from './css-properties';
import { acceptValue, parseDeclarations, partOf, SPREAD_SHORTHANDS, type Declaration } from './style-text';

type Declarations = Map<string, Declaration>;

const storedName = (name: string): string => (name.startsWith('--') ? name : name.toLowerCase());
const shorthandOf = new Map(
  [...SPREAD_SHORTHANDS].flatMap(([shorthand, longhands]) => longhands.map((it) => [it, shorthand])),
);
const isPartOf = (part: string, whole: string): boolean => part[whole.length] === '-' && part.startsWith(whole);

function overlapsAny(declarations: Declarations, name: string): boolean {
  for (const other of declarations.keys()) if (isPartOf(name, other) || isPartOf(other, name)) return true;
  return false;
}

function discard(declarations: Declarations, name: string): void {
  declarations.delete(name);
  for (const longhand of SPREAD_SHORTHANDS.get(name) ?? []) declarations.delete(longhand);
}

/** Replaces the shorthand that covers `name` with its longhands, so that one of them can change alone. */
function spreadAround(declarations: Declarations, name: string): void {
  const shorthand = shorthandOf.get(name) ?? '';
  const whole = declarations.get(shorthand);
  if (whole === undefined || whole.value.includes('var(')) return;
  declarations.delete(shorthand);
  SPREAD_SHORTHANDS.get(shorthand)!.forEach((longhand, index) => {
    declarations.set(longhand, { ...whole, value: partOf(whole.value, index) });
  });
}

function put(declarations: Declarations, name: string, { value: text, important }: Declaration): void {
  const value = acceptValue(name, text);
  if (value === undefined) return;
  spreadAround(declarations, name);
  // The later of a shorthand and its longhand wins, so the one that is set again moves to the end.
  const moves = SPREAD_SHORTHANDS.has(name) || (declarations.has(name) && overlapsAny(declarations, name));
  if (value === '' || moves) discard(declarations, name);
  if (value !== '') declarations.set(name, { value, important });
}

function parse(text: string): Declarations {
  const declarations: Declarations = new Map();
  for (const [name, declaration] of parseDeclarations(text)) {
    if (declaration.important || !declarations.get(storedName(name))?.important)
      put(declarations, storedName(name), declaration);
  }
  return declarations;
}

function serialize(declarations: Declarations): string {
  let text = '';
  declarations.forEach(({ value, important }, name) => {
    text += `${text && ' '}${name}: ${value}${important ? ' !important' : ''};`;
  });
  return text;
}

/** The shorthands all of whose longhands are known here, and which can so be put together from them. */
const JOINED = /^(margin|padding|inset|overflow|gap|border|flex)/;

/** A longhand's value, from its own declaration or from the last shorthand that covers it. */
function longhandValue(declarations: Declarations, name: string): string | undefined {
  let found: string | undefined;
  for (const [declared, { value }] of declarations) {
    const shorthand = SHORTHANDS.get(declared);
    const index = shorthand?.longhands.indexOf(name) ?? -1;
    if (declared === name) found = value;
    else if (index >= 0) found = value.includes('var(') ? undefined : (shorthand!.expand(value)[index] ?? 'initial');
  }
  return found;
}

const STATE = Symbol('state');

function declarationsOf(style: CSSStyleDeclaration): Declarations {
  const state = style[STATE];
  const text = attributeValue(state.element, 'style') ?? '';
  if (text !== state.text) Object.assign(state, { text, declarations: parse(text) });
  return state.declarations;
}

/** A view of the `style` attribute, which it rewrites on each change. */
export class CSSStyleDeclaration {
  declare readonly [STATE]: { readonly element: Element; text: string; declarations: Declarations };

  constructor(element: Element) {
    if (!hasProperties) addProperties();
    Object.defineProperty(this, STATE, { value: { element, text: '', declarations: new Map() } });
  }

  get cssText(): string {
    return serialize(declarationsOf(this));
  }
  set cssText(text: string) {
    writeAttribute(this[STATE].element, 'style', serialize(parse(String(text ?? ''))));
  }
  get length(): number {
    return declarationsOf(this).size;
  }
  item(index: number): string {
    return [...this][index] ?? '';
  }
  [Symbol.iterator](): Iterator<string> {
    return declarationsOf(this).keys();
  }

  getPropertyValue(name: string): string {
    const declarations = declarationsOf(this);
    const own = declarations.get(storedName(name));
    if (own) return own.value;
    const shorthand = JOINED.test(name) ? SHORTHANDS.get(name) : undefined;
    if (!shorthand) return longhandValue(declarations, name) ?? '';
    const parts = shorthand.longhands.map((longhand) => longhandValue(declarations, longhand));
    return parts.includes(undefined) ? '' : shorthand.join(parts as string[]);
  }

  getPropertyPriority(name: string): string {
    return declarationsOf(this).get(storedName(name))?.important ? 'important' : '';
  }

  setProperty(name: string, value: unknown, priority?: string): void {
    const state = this[STATE];
    const declaration = { value: value === null ? '' : String(value), important: priority === 'important' };
    const [declarations, stored] = [declarationsOf(this), storedName(name)];
    const old = declarations.get(stored);
    const isSame = old?.value === declaration.value && old.important === declaration.important;
    if (isSame && !overlapsAny(declarations, stored) && !SPREAD_SHORTHANDS.has(stored)) return;
    put(declarations, stored, declaration);
    const text = serialize(state.declarations);
    if (text !== state.text) writeAttribute(state.element, 'style', (state.text = text));
  }

  removeProperty(name: string): string {
    const old = this.getPropertyValue(name);
    this.setProperty(name, '');
    return old;
  }
}

const WEBKIT_PROPERTIES = [
  'box-orient',
  'line-clamp',
  'tap-highlight-color',
  'text-fill-color',
  'transform',
  'transition',
  'user-select',
];
const camelCase = (name: string): string => name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

let hasProperties = false;

/** `style.marginTop`, `style['margin-top']` and `style[0]`. They are many, so they wait for the first style that is read. */
function addProperties(): void {
  hasProperties = true;
  const properties = new Map([['cssFloat', 'float']]);
  for (const name of CSS_PROPERTIES) properties.set(name, name).set(camelCase(name), name);
  for (const name of WEBKIT_PROPERTIES) {
    for (const key of [camelCase(`-webkit-${name}`), camelCase(`webkit-${name}`)])
      properties.set(key, `-webkit-${name}`);
  }
  accessors<CSSStyleDeclaration>(
    properties.keys(),
    (key) => ({
      get(): string {
        return this.getPropertyValue(properties.get(key)!);
      },
      set(value: unknown): void {
        this.setProperty(properties.get(key)!, value);
      },
    }),
    CSSStyleDeclaration.prototype,
  );
  extend(CSSStyleDeclaration.prototype, indexMembers());
}

/** Kept on the element, since a list makes so many that a weak map of them would slow each garbage collection. */
export const styleOf = (element: Element & { [STYLE]?: CSSStyleDeclaration }): CSSStyleDeclaration =>
  (element[STYLE] ??= new CSSStyleDeclaration(element));
