// Properties that mirror an attribute. Each takes names as written in scripts: `htmlFor:for` names its attribute too.
import { accessors, stateFor, words } from '../members';
import { documentOf } from '../page';
import { attributeValue, removeAttribute, attributeNamed, writeAttribute } from '../tree/attributes';
import { asciiLower } from '../tree/names';
import { DOMTokenList } from '../tree/token-list';

type Read = (value: string | null, element: Element) => unknown;
type Write = (element: Element, attribute: string, value: unknown) => void;

const writeText: Write = (element, attribute, value) => writeAttribute(element, attribute, `${value as string}`);

export function reflect(names: string, read: Read, write = writeText): object {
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
    (element, attribute, value) => {
      if (!value) removeAttribute(attributeNamed(element, attribute));
      else writeAttribute(element, attribute, '');
    },
  );

export const optionalStrings = (names: string): object =>
  reflect(
    names,
    (value) => value,
    (element, attribute, value) =>
      value === null || value === undefined ? element.removeAttribute(attribute) : writeText(element, attribute, value),
  );

const LARGEST_INTEGER = 2 ** 31 - 1;

/** A whole number. One below `least`, like a missing one, reads as the fallback. */
export function integers(names: string, fallback: number | ((element: Element) => number), least = 0): object {
  const read: Read = (value, element) => {
    const number = parseInt(value ?? '', 10);
    if (number >= least && Math.abs(number) <= LARGEST_INTEGER) return number || 0;
    return typeof fallback === 'number' ? fallback : fallback(element);
  };
  return reflect(names, read, (element, attribute, value) => {
    const number = Number(value) | 0;
    // Only a length limit has no default, and only it refuses a negative value.
    if (number < 0 && fallback === -1) throw new DOMException(`${attribute} cannot be negative.`, 'IndexSizeError');
    writeText(element, attribute, number >= least || typeof fallback !== 'number' ? number : fallback);
  });
}

/** One of `allowed`. The first stands for an unknown value and a missing one, unless others are given. */
export function keyword(name: string, allowed: string, unknown?: string, missing = unknown): object {
  const keywords = words(allowed);
  return reflect(name, (value) => {
    if (value === null) return missing ?? keywords[0];
    return keywords.includes(asciiLower(value)) ? asciiLower(value) : (unknown ?? keywords[0]);
  });
}

/** A boolean that is written as `true` or `false`. */
export const switches = (names: string, fallback: (element: Element) => boolean): object =>
  reflect(
    names,
    (value, element) => (value === null ? fallback(element) : value !== 'false'),
    (element, attribute, value) => writeText(element, attribute, Boolean(value)),
  );

function resolved(value: string | null, { baseURI }: Element): string {
  return value !== null && URL.canParse(value, baseURI) ? new URL(value, baseURI).href : (value ?? '');
}

export const urls = (names: string): object => reflect(names, resolved);

/** Where a form is sent: its own page, unless it says otherwise. */
export const actionUrl = (name: string): object =>
  reflect(name, (value, element) => (value ? resolved(value, element) : documentOf(element).URL));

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
