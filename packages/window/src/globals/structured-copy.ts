const isPlain = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

/**
 * Node's `structuredClone` makes objects of the process's realm, which a test's `toStrictEqual` and `instanceof Array`
 * would not take for its own. So arrays and plain objects are copied here. What `keeps` accepts is passed as it is.
 */
export function structuredCopy(
  value: unknown,
  keeps: (value: unknown) => boolean,
  copies = new Map<unknown, unknown>(),
): unknown {
  if (keeps(value) || (Object(value) !== value && typeof value !== 'symbol')) return value;
  if (copies.has(value)) return copies.get(value);
  if (!Array.isArray(value) && !isPlain(value)) return structuredClone(value);
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const [key, part] of Object.entries(value)) Reflect.set(copy, key, structuredCopy(part, keeps, copies));
  return copy;
}
