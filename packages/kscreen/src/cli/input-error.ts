/** Where in a file the fault is. `path` leads into a manifest: `screens[0].fields[2].kind`. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly path?: string;
}

/** Bad use or bad input: the command says why, and exits with 2. */
export class InputError extends Error {
  constructor(
    cause: string,
    readonly place: Place = {},
  ) {
    const { file, line, column } = place;
    const where = [file, line, column].filter((part) => part !== undefined).join(':');
    super(where ? `${where}: ${cause}` : cause);
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
};

/** Words whatever was thrown. */
export function causeOf(error: unknown): string {
  const { code = '', message, syscall } = Object(error) as Partial<NodeJS.ErrnoException>;
  return (syscall && SYSTEM_CAUSES[code]) ?? message ?? String(error);
}

/** The line and column, from 1, of an offset in a text. */
export function placeAt(text: string, offset: number): Pick<Place, 'line' | 'column'> {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
