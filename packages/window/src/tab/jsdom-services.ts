// What jsdom lacks for files, requests, native dialogs and copying.
import { runInThisContext } from 'node:vm';
import { commandMembers } from '../globals/copy-command';
import { DISMISSALS } from '../globals/members';
import { DataTransfer, DataTransferItem, DataTransferItemList } from '../input/data-transfer';
import type { PageWindow } from '../page-window';
import type { Patches } from './patches';

/** The object behind one of jsdom's. */
function innerOf<Inner>(wrapper: object): Inner {
  const key = Object.getOwnPropertySymbols(wrapper).find(({ description }) => description === 'impl');
  return (key && Reflect.get(wrapper, key)) as Inner;
}

/** An input takes only a list of jsdom's own, which nothing but another input can make. */
function acceptFileLists(window: PageWindow, patches: Patches): void {
  const { prototype } = window.HTMLInputElement;
  const own = Object.getOwnPropertyDescriptor(prototype, 'files');
  const convert = (files: FileList): FileList | null => {
    const list = Object.assign(window.document.createElement('input'), { type: 'file' }).files as FileList;
    innerOf<unknown[]>(list).push(...Array.from(files, innerOf));
    return list;
  };
  patches.define(prototype, 'files', {
    ...own,
    set(files: FileList | null): void {
      own?.set?.call(this, files && !(files instanceof window.FileList) ? convert(files) : files);
    },
  });
}

function addBlobReaders(window: PageWindow, patches: Patches): void {
  const read = <Result>(blob: Blob, method: 'readAsText' | 'readAsArrayBuffer'): Promise<Result> =>
    new Promise((resolve, reject) => {
      const reader = new window.FileReader();
      reader.onload = () => resolve(reader.result as Result);
      reader.onerror = () => reject(reader.error);
      reader[method](blob);
    });
  patches.fill(window.Blob.prototype, {
    text(this: Blob): Promise<string> {
      return read(this, 'readAsText');
    },
    arrayBuffer(this: Blob): Promise<ArrayBuffer> {
      return read(this, 'readAsArrayBuffer');
    },
  });
}

/** Jest hides Node's `fetch` and its classes from a test on jsdom. They load on first use, which takes a while. */
function addFetch(window: PageWindow, patches: Patches): void {
  if (!('fetch' in globalThis)) patches.set(window, 'fetch', runInThisContext('fetch'));
  for (const name of ['Request', 'Response'].filter((one) => !(one in globalThis))) {
    let value: unknown;
    patches.define(window, name, {
      get: (): unknown => (value ??= runInThisContext(name)),
      set: (given: unknown): void => void (value = given),
    });
  }
}

export function addServices(window: PageWindow, patches: Patches): void {
  patches.fill(window, { DataTransfer, DataTransferItem, DataTransferItemList });
  patches.fill(window.Document.prototype, commandMembers);
  for (const { prototype } of [window.HTMLInputElement, window.HTMLTextAreaElement]) {
    patches.wrap(prototype, 'select', (select, field) => (select.call(field), (field as HTMLElement).focus()));
  }
  // jsdom's own only log that they are not implemented. A test's mock stays.
  for (const [name, dismiss] of Object.entries(DISMISSALS)) {
    if (/notImplemented/.test(String(Reflect.get(window, name)))) patches.set(window, name, dismiss);
  }
  acceptFileLists(window, patches);
  addBlobReaders(window, patches);
  addFetch(window, patches);
}
