// What a drag or a paste carries. Input uses these classes on jsdom too, which has none.
import { fileListOf } from '../dom/forms/file-list';
import { ItemList, live } from '../dom/item-list';
import { queueTask } from '../real-time';
import { typeError } from '../dom/type-error';

const SHORT_FORMATS: Readonly<Record<string, string>> = { text: 'text/plain', url: 'text/uri-list' };
const formatOf = (name: string): string => SHORT_FORMATS[name.toLowerCase()] ?? name.toLowerCase();
const CONTENT = Symbol('content');
const ITEMS = Symbol('items');

export class DataTransferItem {
  readonly #type: string;
  readonly [CONTENT]: string | File;

  constructor(type: string, content: string | File) {
    this.#type = type;
    this[CONTENT] = content;
  }

  get kind(): string {
    return typeof this[CONTENT] === 'string' ? 'string' : 'file';
  }
  get type(): string {
    return this.#type;
  }
  getAsFile(): File | null {
    return typeof this[CONTENT] === 'string' ? null : this[CONTENT];
  }
  getAsString(callback: ((text: string) => void) | null): void {
    const content = this[CONTENT];
    if (typeof content === 'string') queueTask(() => callback?.(content));
  }
}

const textItem = (items: DataTransferItem[], type: string): DataTransferItem | undefined =>
  items.find((item) => item.kind === 'string' && item.type === type);

export class DataTransferItemList extends ItemList<DataTransferItem> {
  declare readonly [ITEMS]: DataTransferItem[];

  constructor(items: DataTransferItem[]) {
    super(() => items);
    Object.defineProperty(this, ITEMS, { value: items, configurable: true });
  }

  add(content: string | File, type?: string): DataTransferItem {
    const format = (typeof content === 'string' ? type : content.type)?.toLowerCase();
    if (format === undefined) throw typeError('An item is a file, or a text and its type.');
    if (typeof content === 'string' && textItem(this[ITEMS], format))
      throw new DOMException(`There is already an item of type '${format}'.`, 'NotSupportedError');
    const item = new DataTransferItem(format, content);
    this[ITEMS].push(item);
    return item;
  }
  remove(index: number): void {
    this[ITEMS].splice(index, 1);
  }
  clear(): void {
    this[ITEMS].length = 0;
  }
}

export class DataTransfer {
  readonly #items: DataTransferItem[] = [];
  readonly #list = live(new DataTransferItemList(this.#items));
  readonly #files = fileListOf(() => this.#items.flatMap((item) => item.getAsFile() ?? []));
  #effectAllowed = 'none';
  #dropEffect = 'none';

  get effectAllowed(): string {
    return this.#effectAllowed;
  }
  set effectAllowed(effect: string) {
    if (/^(none|copy(Link|Move)?|link(Move)?|move|all|uninitialized)$/.test(effect)) this.#effectAllowed = effect;
  }
  get dropEffect(): string {
    return this.#dropEffect;
  }
  set dropEffect(effect: string) {
    if (/^(none|copy|link|move)$/.test(effect)) this.#dropEffect = effect;
  }
  get items(): DataTransferItemList {
    return this.#list;
  }
  get files(): FileList {
    return this.#files;
  }
  get types(): string[] {
    const texts = this.#items.filter(({ kind }) => kind === 'string').map(({ type }) => type);
    return texts.length < this.#items.length ? [...texts, 'Files'] : texts;
  }

  getData(format: string): string {
    return (textItem(this.#items, formatOf(format))?.[CONTENT] as string | undefined) ?? '';
  }

  setData(format: string, text: string): void {
    this.clearData(format);
    this.#list.add(String(text), formatOf(format));
  }

  clearData(format?: string): void {
    for (const item of [...this.#items]) {
      if (item.kind === 'string' && (format === undefined || item.type === formatOf(format)))
        this.#list.remove(this.#items.indexOf(item));
    }
  }

  /** Nothing is drawn. */
  setDragImage(): void {}
}
