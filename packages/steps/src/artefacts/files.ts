import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { descendants, type ArtefactRecord, type TestRecord } from '../run/records';

/** At four bytes a letter, this stays under every file system's limit on a name. */
const MAX_LETTERS = 50;

export interface ArtefactFile {
  readonly label: string;
  readonly extension: string;
  readonly type: string;
  readonly content: Buffer;
}

/** The folder for artefacts, or undefined if they are turned off. */
export function artefactRoot(): string | undefined {
  const setting = process.env.KSCREEN_ARTEFACTS || path.join('test-results', 'kscreen');
  return setting === 'off' ? undefined : setting;
}

export function filesOf({ picture, hierarchy, console }: ArtefactRecord): ArtefactFile[] {
  const text = { extension: '.txt', type: 'text/plain' };
  const extension = picture.type === 'image/png' ? '.png' : '.svg';
  return [
    { label: 'picture', extension, type: picture.type, content: Buffer.from(picture.data) },
    { label: 'hierarchy', ...text, content: Buffer.from(hierarchy) },
    { label: 'console', ...text, content: Buffer.from(console) },
  ];
}

/** Only a name's letters and digits, so that it can never be a path or mean something to a shell. */
function slug(name: string): string {
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['unnamed'];
  return [...words.join('-')].slice(0, MAX_LETTERS).join('');
}

/** Writes a run's artefacts to a folder of its own, and gives that folder if there were any. */
export function saveArtefacts(test: TestRecord): string | undefined {
  const root = artefactRoot();
  const artefacts = descendants(test).filter((entry) => entry.kind === 'artefact');
  if (root === undefined || artefacts.length === 0) return undefined;
  const hash = createHash('sha256').update(JSON.stringify([test.file, test.name, test.host]));
  const folder = path.join(root, `${slug(test.name)}-${hash.digest('hex').slice(0, 8)}`);
  // What an earlier run of the same test left would mislead.
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  artefacts.forEach((artefact, index) => {
    for (const { label, extension, content } of filesOf(artefact)) {
      writeFileSync(path.join(folder, `${index + 1}-${slug(artefact.name)}.${label}${extension}`), content);
    }
  });
  return folder;
}
