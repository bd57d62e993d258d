/** A page with scripts may have a realm of its own, and must be able to tell what it catches with `instanceof`. */
export function typeError(message: string): TypeError {
  const Class = (globalThis as { window?: Partial<typeof globalThis> }).window?.TypeError ?? TypeError;
  return new Class(message);
}
