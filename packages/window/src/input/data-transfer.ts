const formatOf = (name: string): string => (name.toLowerCase() === 'text' ? 'text/plain' : name.toLowerCase());

/** The text that a drag or the clipboard carries, by format. linkedom and jsdom have no `DataTransfer`. */
export class TextTransfer {
  effectAllowed = 'uninitialized';
  dropEffect = 'none';
  readonly files = [];
  readonly #data = new Map<string, string>();

  get types(): string[] {
    return [...this.#data.keys()];
  }

  get items(): object[] {
    return [...this.#data].map(([type, text]) => ({
      kind: 'string',
      type,
      getAsFile: () => null,
      getAsString: (callback: (text: string) => void) => callback(text),
    }));
  }

  getData(format: string): string {
    return this.#data.get(formatOf(format)) ?? '';
  }

  setData(format: string, text: string): void {
    this.#data.set(formatOf(format), String(text));
  }

  clearData(format?: string): void {
    if (format === undefined) this.#data.clear();
    else this.#data.delete(formatOf(format));
  }

  /** Nothing is drawn. */
  setDragImage(): void {}
}
