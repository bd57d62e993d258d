import { accessors, words } from '../members';
import { IterableList } from './collections';
import { typeError } from '../type-error';

const WHITE_SPACE = /[ \t\n\f\r]/;
/** How many of a list's items can be read as `list[index]`. A proxy would serve all, and slow every call. */
const INDEXED = 64;

function checked(token: string): string {
  const text = String(token);
  if (text === '') throw new DOMException('The token must not be empty.', 'SyntaxError');
  if (WHITE_SPACE.test(text))
    throw new DOMException(`The token '${text}' contains white space.`, 'InvalidCharacterError');
  return text;
}

/** `list[0]`, for a list that has `item`. */
export function indexMembers(): object {
  const indexes = Array.from({ length: INDEXED }, (_, index) => String(index));
  return accessors<{ item(index: number): unknown }>(indexes, (index) => ({
    enumerable: false,
    get(): unknown {
      return this.item(Number(index)) || undefined;
    },
  }));
}

/** A view of an attribute's words. The attribute alone holds them. */
export class DOMTokenList extends IterableList<string> {
  readonly #element: Element;
  readonly #attribute: string;
  #text = '';
  #tokens: readonly string[] = [];

  constructor(element: Element, attribute: string) {
    super(() => this.#read());
    this.#element = element;
    this.#attribute = attribute;
  }

  get value(): string {
    return this.#element.getAttribute(this.#attribute) ?? '';
  }
  set value(value: string) {
    this.#element.setAttribute(this.#attribute, value);
  }

  contains(token: string): boolean {
    return this.#read().includes(String(token));
  }

  add(...tokens: string[]): void {
    const all = [...this.#read()];
    for (const token of tokens) if (!all.includes(checked(token))) all.push(String(token));
    this.#write(all);
  }

  remove(...tokens: string[]): void {
    const unwanted = tokens.map(checked);
    this.#write(this.#read().filter((token) => !unwanted.includes(token)));
  }

  toggle(token: string, force?: boolean): boolean {
    const present = this.contains(checked(token));
    const wanted = force === undefined ? !present : Boolean(force);
    if (wanted && !present) this.add(token);
    if (!wanted && present) this.remove(token);
    return wanted;
  }

  replace(old: string, token: string): boolean {
    // An empty token is the graver fault, whichever of the two it is.
    if (String(token) === '') checked(token);
    const [from, to] = [checked(old), checked(token)];
    if (!this.contains(from)) return false;
    this.#write([...new Set(this.#read().map((it) => (it === from ? to : it)))]);
    return true;
  }

  supports(): boolean {
    if (this.#attribute === 'class') throw typeError('A class list has no supported tokens.');
    return true;
  }

  override toString(): string {
    return this.value;
  }

  #read(): readonly string[] {
    const text = this.value;
    if (text !== this.#text) this.#tokens = [...new Set(words(text))];
    this.#text = text;
    return this.#tokens;
  }

  #write(tokens: readonly string[]): void {
    if (tokens.length === 0 && !this.#element.hasAttribute(this.#attribute)) return;
    this.#tokens = tokens;
    this.value = this.#text = tokens.join(' ');
  }
}
