// Finds what a CSS file imports, as bundlers do: beside it, or else in an installed package.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { findBeside, type FindImport, isFile } from '../styles/read-sheet';

/** A bundler leaves these to the browser. */
const FETCHED = /^(\/|(?!file:)[a-z][a-z\d+.-]*:)/i;

function exportedFile(request: string, require: NodeJS.Require): string[] {
  try {
    return [require.resolve(request)];
  } catch {
    return [];
  }
}

/** The sheet that a package's folder stands for. */
function mainSheet(folder: string): string[] {
  const manifest = path.join(folder, 'package.json');
  if (!isFile(manifest)) return [];
  const { style, exports } = JSON.parse(readFileSync(manifest, 'utf8')) as {
    style?: string;
    exports?: { '.'?: { style?: string } };
  };
  return [path.join(folder, exports?.['.']?.style ?? style ?? 'index.css')];
}

function findInPackage(request: string, importer: string): string | undefined {
  const require = createRequire(importer);
  const places = (require.resolve.paths(request) ?? []).map((folder) => path.join(folder, request));
  const files = places.flatMap((place) => [place, `${place}.css`, ...mainSheet(place)]);
  return [...exportedFile(request, require), ...files].find((file) => file.endsWith('.css') && isFile(file));
}

export const findImport: FindImport = (address, importer) => {
  if (FETCHED.test(address)) return undefined;
  const file =
    findBeside(address, importer) ??
    findBeside(`${address}.css`, importer) ??
    findInPackage(address.replace(/^~/, ''), importer);
  if (file) return file;
  throw new Error(
    `${importer} imports "${address}", which is neither a file beside it nor CSS in an installed package.`,
  );
};
