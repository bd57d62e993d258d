import { mkdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { sync as writeWhole } from 'write-file-atomic';
import type { Report } from '../command';
import { causeOf, InputError } from '../input-error';

export interface Product {
  /** The file that it was made from, which it must not replace. */
  readonly source: string;
  readonly contents: string;
  /** What it is, for the message: `2 screens`. */
  readonly what: string;
  /** Stands for it under `--json` when there is no file to write. */
  readonly data: object;
}

function write(file: string, { source, contents }: Product): void {
  const [old, input] = [file, source].map((each) => statSync(each, { throwIfNoEntry: false, bigint: true }));
  if (old && !old.isFile()) throw new Error(old.isDirectory() ? 'it is a folder' : 'it is not a plain file');
  if (old && old.ino === input?.ino && old.dev === input.dev) throw new Error('it is the input');
  mkdirSync(path.dirname(file), { recursive: true });
  writeWhole(file, contents);
}

/** Replaces the file in one step or, with no file, prints the product. */
export function deliver(file: string | undefined, product: Product): Pick<Report, 'text' | 'data'> {
  if (file === undefined || file === '-') return { text: product.contents.trimEnd(), data: product.data };
  try {
    write(file, product);
  } catch (error) {
    throw new InputError(`It cannot be written, as ${causeOf(error)}.`, { file });
  }
  return { text: `Wrote ${product.what} to ${file}.`, data: { out: file } };
}
