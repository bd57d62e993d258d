import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { toManifest } from 'kscreen';

export const fixture = (name: string) => path.join(__dirname, 'fixtures', name);
export const VERSION_1 = fixture('version-1.json');
export const shopHtml = readFileSync(fixture('shop.html'), 'utf8');

/** Outside the checkout, and with a space in its name. */
export const folder = mkdtempSync(path.join(tmpdir(), 'kscreen cli '));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes a file in the folder, and gives its name. */
export function file(name: string, contents: string | Uint8Array) {
  mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  writeFileSync(path.join(folder, name), contents);
  return name;
}

export const read = (name: string) => readFileSync(path.resolve(folder, name), 'utf8');

export const manifestFile = (name: string, screens: object) => file(name, JSON.stringify(toManifest(screens).manifest));

/** Runs the command in the folder. */
export function kscreen(...args: string[]) {
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    const bin = path.join(__dirname, '../../bin/kscreen.js');
    execFile(process.execPath, [bin, ...args], { cwd: folder }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export async function kscreenJson(...args: string[]) {
  const { code, stdout } = await kscreen(...args, '--json');
  return { code, ...JSON.parse(stdout) };
}

/** Each finding of a check as `path problem`. */
export async function findingsOf(...args: string[]) {
  const { code, findings } = await kscreenJson('check', ...args);
  expect(code).toBe(findings.length > 0 ? 1 : 0);
  return findings.map(({ path, problem }: Record<string, string>) => `${path} ${problem}`);
}

export const checkShop = (html: string | Uint8Array, ...more: string[]) =>
  findingsOf(VERSION_1, file('my page.html', html), '--screen', 'Pay', ...more);
