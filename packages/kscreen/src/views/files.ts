import { Buffer } from 'node:buffer';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import { demand } from '../errors/arguments';
import { quote } from '../protocol/text';
import type { FileData } from '../protocol/transfer';
import { frameOf } from '../session/aftermath';
import type { Call, CallOptions } from '../session/call';
import { callAndChain, type Chain } from './chain';
import { clicks, PRESSABLE } from './gestures';
import { giveOnce, type Step } from './give-once';
import { transferring } from './transfer';
import type { ViewBase } from './view-base';

interface MadeFile {
  readonly name: string;
  readonly content: string | ArrayBuffer | ArrayBufferView;
  /** By default, the type that goes with the name's extension. */
  readonly type?: string;
}

/**
 * The path of a file, from the working directory, or a file that the test makes up.
 *
 * @example
 * const files: FileInput[] = ['fixtures/cv.pdf', { name: 'note.txt', content: 'Hello' }];
 */
export type FileInput = string | URL | MadeFile;

const isBytes = (content: unknown): boolean => ArrayBuffer.isView(content) || types.isArrayBuffer(content);

function toSource(given: FileInput, who: string): string | MadeFile {
  if (typeof given === 'string' && given !== '') return given;
  if ((given as URL | null)?.protocol === 'file:') return fileURLToPath((given as URL).href);
  const { name, content, type = '' } = Object(given) as Partial<MadeFile>;
  const isMade = !!name && typeof name === 'string' && typeof type === 'string';
  const needs = "a file's path, or { name, content, type? } with text or bytes as the content";
  demand(isMade && (typeof content === 'string' || isBytes(content)), who, needs, given);
  return given as MadeFile;
}

function readFile(file: string, call: Call): MadeFile {
  try {
    return { name: path.basename(file), content: readFileSync(file) };
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const fault = { ENOENT: 'does not exist', EISDIR: 'is a folder' }[code] ?? `cannot be read (${code})`;
    const where = path.isAbsolute(file) ? '' : ` It was looked for from ${process.cwd()}.`;
    throw call.fail({ code: 'INVALID_ARGUMENT', summary: `The file ${quote(file, 300)} ${fault}.${where}` });
  }
}

async function dataOf({ name, content, type }: MadeFile): Promise<FileData> {
  const bytes = ArrayBuffer.isView(content)
    ? Buffer.from(content.buffer, content.byteOffset, content.byteLength)
    : Buffer.from(content as string);
  type ??= (await import('mime')).default.getType(path.extname(name)) ?? '';
  return { name, type, base64: bytes.toString('base64') };
}

/** Files are read when the call runs, since an earlier link of its chain may make them. */
function withFiles<View extends ViewBase>(
  view: View,
  name: string,
  given: FileInput | readonly FileInput[],
  options: CallOptions | undefined,
  body: (call: Call, files: FileData[]) => Promise<void>,
): Chain<View> {
  const sources = [given].flat().map((file) => toSource(file, name));
  demand(sources.length > 0, name, 'at least one file', given);
  const shown = sources.map((source) => quote(typeof source === 'string' ? source : source.name)).join(', ');
  return callAndChain(view, name, shown, options, async (call) => {
    const files = sources.map((source) => (typeof source === 'string' ? readFile(source, call) : source));
    return body(call, await Promise.all(files.map(dataOf)));
  });
}

/** Input with no steps lets the page react. */
async function give(call: Call, ready: Step, send: Step): Promise<void> {
  await giveOnce(call, ready, send, () => call.core.driver.input([]));
}

export function chooseFiles<View extends ViewBase>(
  view: View,
  given: FileInput | readonly FileInput[],
  options?: CallOptions,
): Chain<View> {
  return withFiles(view, 'chooseFiles', given, options, (call, files) =>
    transferring(call, async () => {
      const isOpen = await call.ask('watchChooser', { query: call.query });
      if (!isOpen) await call.act(PRESSABLE, ({ point }) => clicks(point));
      const query = frameOf(call.query);
      await give(
        call,
        () => call.send('findChooser', { query }),
        () => call.send('answerChooser', { query, files }),
      );
    }),
  );
}

export function dropFiles<View extends ViewBase>(
  view: View,
  given: FileInput | readonly FileInput[],
  options?: CallOptions,
): Chain<View> {
  return withFiles(view, 'dropFiles', given, options, (call, files) =>
    give(
      call,
      () => call.send('prepare', { query: call.query, needs: { enabled: true, pointer: true } }),
      () => call.send('dropFiles', { query: call.query, files }),
    ),
  );
}
