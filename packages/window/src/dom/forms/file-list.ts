import { ItemList, live } from '../item-list';

export class FileList extends ItemList<File> {}

/** A view of `files`, which follows them as they change. */
export function fileListOf(files: readonly File[] | (() => readonly File[])): globalThis.FileList {
  return live(new FileList(typeof files === 'function' ? files : () => files)) as unknown as globalThis.FileList;
}
