/** A cache that starts afresh when it is full, so that a page with endless distinct values cannot grow it for ever. */
export class BoundedCache<Key, Value> extends Map<Key, Value> {
  readonly #limit: number;

  constructor(limit = 2000) {
    super();
    this.#limit = limit;
  }

  keep(key: Key, value: Value): Value {
    if (this.size >= this.#limit) this.clear();
    this.set(key, value);
    return value;
  }
}

/** Remembers the results of a pure function of a string. */
export function memoize<Value>(compute: (text: string) => Value, limit?: number): (text: string) => Value {
  const cache = new BoundedCache<string, Value>(limit);
  return (text) => {
    const known = cache.get(text);
    return known !== undefined || cache.has(text) ? (known as Value) : cache.keep(text, compute(text));
  };
}
