/** Where a key takes the caret. */
export type CaretMove = (text: string, caret: number) => number;

const graphemes = new Intl.Segmenter(undefined, { granularity: 'grapheme' });
const WORD = '[\\p{L}\\p{N}_]';
const NOT_WORD = '[^\\p{L}\\p{N}_]';
const LAST_WORD = new RegExp(`${WORD}*${NOT_WORD}*$`, 'u');
const FIRST_WORD = new RegExp(`^${NOT_WORD}*${WORD}*`, 'u');

const lineStart: CaretMove = (text, caret) => text.slice(0, caret).lastIndexOf('\n') + 1;
const lineEnd: CaretMove = (text, caret) => `${text}\n`.indexOf('\n', caret);

/** Lines end at line breaks: where text would wrap is not known here. */
export const CARET = {
  previous: (text, caret) => graphemes.segment(text).containing(caret - 1)?.index ?? 0,
  next: (text, caret) => {
    const cluster = graphemes.segment(text).containing(caret);
    return cluster ? cluster.index + cluster.segment.length : text.length;
  },
  previousWord: (text, caret) => text.slice(0, caret).search(LAST_WORD),
  nextWord: (text, caret) => caret + (FIRST_WORD.exec(text.slice(caret))?.[0].length ?? 0),
  lineStart,
  lineEnd,
  up: (text, caret) => {
    const start = lineStart(text, caret);
    return start === 0 ? 0 : Math.min(lineStart(text, start - 1) + caret - start, start - 1);
  },
  down: (text, caret) => {
    const end = lineEnd(text, caret);
    return end === text.length ? end : Math.min(end + 1 + caret - lineStart(text, caret), lineEnd(text, end + 1));
  },
  start: () => 0,
  end: (text) => text.length,
} satisfies Record<string, CaretMove>;
