import { words } from '../members';
import { IterableList, live } from './collections';

const SOURCE = Symbol('source');

function checked(token: string): string {
  const text = String(token);
  if (text === '') throw new DOMException('The token must not be empty.', 'SyntaxError');
  if (/[ \t\n\f\r]/.test(text))
    throw new DOMException(`The token '${text}' contains white space.`, 'InvalidCharacterError');
  return text;
}

function store(list: DOMTokenList, tokens: string[]): void {
  const { element, attribute } = list[SOURCE];
  if (tokens.length > 0 || element.hasAttribute(attribute)) list.value = [...new Set(tokens)].join(' ');
}

/** A view of an attribute's words. The attribute alone holds them. */
export class DOMTokenList extends IterableList<string> {
  declare [SOURCE]: { element: Element; attribute: string };

  constructor(element: Element, attribute: string) {
    super(() => [...new Set(words(this.value))]);
    Object.defineProperty(this, SOURCE, { value: { element, attribute }, configurable: true });
  }

  get value(): string {
    return this[SOURCE].element.getAttribute(this[SOURCE].attribute) ?? '';
  }

  set value(value: string) {
    this[SOURCE].element.setAttribute(this[SOURCE].attribute, value);
  }

  contains(token: string): boolean {
    return words(this.value).includes(String(token));
  }

  add(...tokens: string[]): void {
    store(this, [...words(this.value), ...tokens.map(checked)]);
  }

  remove(...tokens: string[]): void {
    const unwanted = tokens.map(checked);
    store(
      this,
      words(this.value).filter((token) => !unwanted.includes(token)),
    );
  }

  toggle(token: string, force?: boolean): boolean {
    const present = this.contains(checked(token));
    const wanted = force === undefined ? !present : Boolean(force);
    if (wanted && !present) this.add(token);
    if (!wanted && present) this.remove(token);
    return wanted;
  }

  replace(old: string, token: string): boolean {
    if (!this.contains(checked(old))) return false;
    store(
      this,
      words(this.value).map((it) => (it === old ? checked(token) : it)),
    );
    return true;
  }

  supports(): boolean {
    return true;
  }

  override toString(): string {
    return this.value;
  }
}

export function tokenList(element: Element, attribute: string): DOMTokenList {
  return live(new DOMTokenList(element, attribute));
}
