import { stateFor } from '../members';

export class DOMStringMap {}

const attributeFor = (key: string): string => `data-${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
const keyFor = (name: string): string =>
  name.slice(5).replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());

/** A live view of an element's `data-*` attributes. */
export const datasetOf = stateFor((element: Element): DOMStringMap => {
  const read = (key: string | symbol): string | null =>
    typeof key === 'string' ? element.getAttribute(attributeFor(key)) : null;
  return new Proxy(new DOMStringMap(), {
    get: (target, key) => read(key) ?? Reflect.get(target, key),
    has: (target, key) => read(key) !== null || key in target,
    set(_, key, value: string) {
      element.setAttribute(attributeFor(String(key)), value);
      return true;
    },
    deleteProperty(_, key) {
      element.removeAttribute(attributeFor(String(key)));
      return true;
    },
    ownKeys: () =>
      element
        .getAttributeNames()
        .filter((name) => name.startsWith('data-'))
        .map(keyFor),
    getOwnPropertyDescriptor(_, key) {
      const value = read(key);
      return value === null ? undefined : { value, writable: true, enumerable: true, configurable: true };
    },
  });
});
