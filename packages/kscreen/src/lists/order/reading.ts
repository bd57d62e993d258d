/** One way to understand a whole column. */
export interface Reading {
  /** Follows "as" in a message: `dates with the day first`. */
  readonly name: string;
  /** Compares two cells, by their places in the column. */
  compare(one: number, other: number): number;
}

/** All the ways in which a column may be meant. */
export interface Readings {
  readonly ways: readonly Reading[];
  /** Each way is right, so one that holds is enough. Otherwise all must agree. */
  readonly isAnyRight?: boolean;
}

export const byKeys = (name: string, keys: readonly number[]): Reading => ({
  name,
  compare: (one, other) => Math.sign((keys[one] as number) - (keys[other] as number)) || 0,
});

export const areAlike = (values: readonly unknown[]): boolean => values.every((value) => value === values[0]);

/** What `read` makes of each entry, or undefined if there is one that it makes nothing of. */
export function readEach<Entry, Value>(
  entries: readonly Entry[],
  read: (entry: Entry) => Value | undefined,
): Value[] | undefined {
  const values: Value[] = [];
  for (const entry of entries) {
    const value = read(entry);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}
