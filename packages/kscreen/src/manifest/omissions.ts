import { TRAITS } from '../views/view-base';

/**
 * Something that a manifest cannot hold.
 *
 * @example
 * for (const { path, reason } of toManifest(screens).omitted) console.warn(`${path}: ${reason}`);
 */
export interface Omission {
  /** `PayScreen.payWith`. */
  readonly path: string;
  /** `it is a method`. */
  readonly reason: string;
}

type AnyClass = abstract new (...args: never[]) => object;

/** Each built-in view has traits of its own, and the class under `KScreen` is the last. */
function isBuiltIn(type: AnyClass): boolean {
  const base = Object.getPrototypeOf(type) as AnyClass;
  return Object.hasOwn(type, TRAITS) || Object.getPrototypeOf(base) === Function.prototype;
}

/** The user's own classes of a part, the most derived first. */
export function ownClassesOf(part: object): AnyClass[] {
  const classes: AnyClass[] = [];
  let type = (Object.getPrototypeOf(part) as object).constructor as AnyClass;
  for (; !isBuiltIn(type); type = Object.getPrototypeOf(type) as AnyClass) classes.push(type);
  return classes;
}

function reasonFor({ get, set, value }: PropertyDescriptor): string {
  if (get ?? set) return `it is a ${get ? 'getter' : 'setter'}`;
  return typeof value === 'function' ? 'it is a method' : 'it is not a field';
}

/** The methods, accessors and static members of a part's own classes. */
export function codeOf(part: object, path: string): Omission[] {
  const members = (holder: object, carried: string[]): Omission[] =>
    Object.entries(Object.getOwnPropertyDescriptors(holder))
      .filter(([name]) => !carried.includes(name))
      .map(([name, descriptor]) => ({ path: `${path}.${name}`, reason: reasonFor(descriptor) }));
  return ownClassesOf(part).flatMap((type) => [
    ...members(type.prototype as object, ['constructor']),
    ...members(type, ['length', 'name', 'prototype', 'root', 'frame']),
  ]);
}
