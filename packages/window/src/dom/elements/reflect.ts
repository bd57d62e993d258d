// Properties that mirror an attribute. Each takes names as written in scripts: `htmlFor:for` names its attribute too.
import { accessors, stateFor, words } from '../members';
import { attributeValue } from '../tree/attributes';
import { DOMTokenList } from '../tree/token-list';

type Read = (value: string | null, element: Element) => unknown;
type Write = (element: Element, attribute: string, value: unknown) => void;

const writeText: Write = (element, attribute, value) => element.setAttribute(attribute, value as string);

function reflect(names: string, read: Read, write = writeText): object {
  const attributes = new Map(words(names).map((name) => [name.split(':')[0]!, name.split(':').at(-1)!.toLowerCase()]));
  return accessors<Element>(attributes.keys(), (property) => {
    const attribute = attributes.get(property)!;
    return {
      get(): unknown {
        return read(attributeValue(this, attribute), this);
      },
      set(value: unknown): void {
        write(this, attribute, value);
      },
    };
  });
}

export const strings = (names: string): object => reflect(names, (value) => value ?? '');

export const flags = (names: string): object =>
  reflect(
    names,
    (value) => value !== null,
    (element, attribute, value) => element.toggleAttribute(attribute, Boolean(value)),
  );

export const optionalStrings = (names: string): object =>
  reflect(
    names,
    (value) => value,
    (element, attribute, value) =>
      value === null || value === undefined ? element.removeAttribute(attribute) : writeText(element, attribute, value),
  );

export function numbers(names: string, fallback: number | ((element: Element) => number)): object {
  return reflect(names, (value, element) => {
    const number = parseFloat(value ?? '');
    return Number.isNaN(number) ? (typeof fallback === 'number' ? fallback : fallback(element)) : number;
  });
}

/** One of `allowed`; the first stands for a missing or unknown value. */
export function keyword(name: string, allowed: string): object {
  const keywords = words(allowed);
  return reflect(name, (value) =>
    value && keywords.includes(value.toLowerCase()) ? value.toLowerCase() : keywords[0],
  );
}

/** A boolean that is written as `true` or `false`. */
export const switches = (names: string, fallback: boolean): object =>
  reflect(
    names,
    (value) => (value === null ? fallback : value !== 'false'),
    (element, attribute, value) => writeText(element, attribute, Boolean(value)),
  );

export const urls = (names: string): object =>
  reflect(names, (value, { baseURI }) =>
    value !== null && URL.canParse(value, baseURI) ? new URL(value, baseURI).href : (value ?? ''),
  );

export function tokens(property: string, attribute: string): object {
  const listOf = stateFor((element: Element) => new DOMTokenList(element, attribute));
  return accessors<Element>([property], () => ({
    get(): unknown {
      return listOf(this);
    },
    set(value: unknown): void {
      writeText(this, attribute, value);
    },
  }));
}
