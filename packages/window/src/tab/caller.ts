// Whose code is calling, which decides whether what it sets up outlives a test.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { memoize } from '../rendering/bounded-cache';

/** `module` is a module's top-level code, `library` an installed package's function, and `own` any other. */
export type Caller = 'module' | 'library' | 'own';

const DEPTH = 25;
/**
 * A runner may wrap a module's text in a function, which then starts within this many columns, and pushes the text
 * beyond them. Jest 29 reports its wrapper at column 106.
 */
const WRAPPER_COLUMNS = 128;
const INSTALLED = /[\\/]node_modules[\\/]/;

const FUNCTION_START = /(?<![\w$])(async\b|function\b|(\([^()]*\)|[\w$]+)\s*=>|[\w$]+\([^()]*\)\s*\{)/y;

const firstLineOf = memoize((file) => (existsSync(file) ? readFileSync(file, 'utf8').split('\n', 1)[0] : undefined));

/** Whether a function that starts at this column of the first line is none of the file's own. */
function isWrapper(file: string, column: number): boolean {
  const line = column <= WRAPPER_COLUMNS ? firstLineOf(file) : undefined;
  FUNCTION_START.lastIndex = column - 1;
  return line !== undefined && !FUNCTION_START.test(line);
}

/** A module's body is the function that starts before the first thing in its file, whoever loads it. */
function isModuleBody(site: NodeJS.CallSite, index: number, sites: NodeJS.CallSite[]): boolean {
  const file = site.getFileName();
  if (!file || file.startsWith('node:') || site.isAsync() || site.getEnclosingLineNumber() !== 1) return false;
  const column = site.getEnclosingColumnNumber();
  // A wrapper has no column if its runner gave `vm` an offset that keeps the columns of the text, as Vitest does.
  if (!column) return true;
  if (column > 1) return isWrapper(file, column);
  // A script that goes on after a top-level `await` has no loader below it. It is the test itself.
  const below = sites[index + 1];
  return !site.getFunctionName() && below?.isAsync() === false && !below.getFileName()?.endsWith('/task_queues');
}

function classify(sites: NodeJS.CallSite[]): Caller {
  if (sites.some(isModuleBody)) return 'module';
  const files = sites.map((site) => site.getFileName() ?? '');
  const caller = files.find((file) => file !== files[0]) ?? '';
  return INSTALLED.test(caller) && path.dirname(caller) !== path.dirname(files[0]!) ? 'library' : 'own';
}

/** Who called the window's method that is running. */
export function currentCaller(): Caller {
  const { prepareStackTrace, stackTraceLimit } = Error;
  // The runner's own formatter reads source maps, which takes far longer.
  Error.prepareStackTrace = (_, sites) => sites;
  Error.stackTraceLimit = DEPTH;
  const sites: unknown = new Error().stack;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return Array.isArray(sites) ? classify(sites as NodeJS.CallSite[]) : 'own';
}
