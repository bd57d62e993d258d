/** The names of the custom matchers that any part of a manifest refers to. */
export function customCodeIn(part: unknown): string[] {
  const names = new Set<string>();
  JSON.stringify(part, (_key, value: { $match?: unknown; name: string } | null) => {
    if (value?.$match === 'custom') names.add(value.name);
    return value;
  });
  return [...names];
}
