import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const scratch = mkdtempSync(path.join(tmpdir(), 'kscreen-styles-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Writes files into a new folder, and gives the path of the first. */
export function writeFiles(files: Record<string, string | Buffer>): string {
  const folder = mkdtempSync(path.join(scratch, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return path.join(folder, Object.keys(files)[0]);
}
