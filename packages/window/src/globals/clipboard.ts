import { Blob } from 'node:buffer';
import { clipboardOf, type Content, copyTo } from '../clipboard';
import { EventTarget } from '../dom/events/event-target';

export class ClipboardItem {
  readonly #contents: Record<string, Content | PromiseLike<Content>>;

  constructor(contents: Record<string, Content | PromiseLike<Content>>) {
    this.#contents = { ...contents };
  }

  get types(): string[] {
    return Object.keys(this.#contents);
  }

  async getType(type: string): Promise<globalThis.Blob> {
    const content = await this.#contents[type];
    if (content === undefined) throw new DOMException(`The item has no '${type}'.`, 'NotFoundError');
    return typeof content === 'string' ? (new Blob([content], { type }) as globalThis.Blob) : content;
  }
}

/** Reading and writing are always permitted. */
export class Clipboard extends EventTarget {
  readonly #window: object;

  constructor(window: object) {
    super();
    this.#window = window;
  }

  async readText(): Promise<string> {
    return String(clipboardOf(this.#window).get('text/plain') ?? '');
  }

  async writeText(text: string): Promise<void> {
    copyTo(this.#window, [['text/plain', String(text)]]);
  }

  async read(): Promise<ClipboardItem[]> {
    return [new ClipboardItem(Object.fromEntries(clipboardOf(this.#window)))];
  }

  async write(items: Iterable<ClipboardItem>): Promise<void> {
    const entries: [string, Content][] = [];
    for (const item of items) {
      for (const type of item.types) {
        const blob = await item.getType(type);
        entries.push([type, type.startsWith('text/') ? await blob.text() : blob]);
      }
    }
    copyTo(this.#window, entries);
  }
}
