import { findNodeAtLocation, parseTree, printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import { MAX_DEPTH, TOO_DEEP } from '../../manifest/limits';
import type { Manifest } from '../../manifest/format';
import { describeFault, type Fault, formatPath, validate } from '../../manifest/validate';
import { quote } from '../../protocol/text';
import { InputError, placeAt } from '../input-error';
import { readText } from './read-text';

/** Finds what `JSON.parse` would not place, or not notice: bad syntax, deep nesting and a key given twice. */
function checkSyntax(text: string, file: string): void {
  const fail = (cause: string, offset: number): never => {
    throw new InputError(cause, { file, ...placeAt(text, offset) });
  };
  const open: Set<string>[] = [];
  const enter = (offset: number): void => void (open.push(new Set()) > MAX_DEPTH && fail(TOO_DEEP, offset));
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, offset) {
        if (open.at(-1)?.has(key)) fail(`The key ${quote(key)} is given twice.`, offset);
        open.at(-1)?.add(key);
      },
      onError(code, offset) {
        const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        const found = offset < text.length ? `at ${quote(text.slice(offset, offset + 20))}` : 'at the end of the file';
        fail(`It is not valid JSON: ${words.toLowerCase()} ${found}.`, offset);
      },
    },
    { disallowComments: true },
  );
}

/** Where the faulty value starts or, if it is missing, the nearest thing around it. */
function offsetOf(text: string, { path }: Fault): number {
  const tree = parseTree(text);
  for (let length = path.length; tree && length > 0; length--) {
    const node = findNodeAtLocation(tree, path.slice(0, length));
    if (node) return node.offset;
  }
  return 0;
}

export function readManifest(file: string): Manifest {
  const text = readText(file);
  if (text.trim() === '') throw new InputError('The file is empty. Make a manifest with kscreen export.', { file });
  checkSyntax(text, file);
  const result = validate(JSON.parse(text));
  if ('manifest' in result) return result.manifest;
  const place = { file, ...placeAt(text, offsetOf(text, result)), path: formatPath(result.path) };
  throw new InputError(describeFault(result), place);
}
