import path from 'node:path';

/** One line that a terminal shows and does not obey. */
export function printable(text: string): string {
  return text
    .replace(/[\t\n\r\u2028\u2029]+/g, ' ')
    .replace(
      /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

/** A caller's `file:line:column`, from the working directory if it is under it. */
export function shortLocation(location: string): string {
  return location.replace(/^file:\/\//, '').replace(process.cwd() + path.sep, '');
}
