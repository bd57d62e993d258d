import { normalizeText, revealInvisible } from '../protocol/text';

const MASK = '•••';
/** A cut-off piece shorter than this gives little away, and masking it would garble other text. */
const MIN_PIECE = 3;

/** Texts that no message, log or text artefact may show. */
export class Secrets {
  readonly #spellings = new Set<string>();

  add(secret: string): void {
    for (const text of [secret, normalizeText(secret)]) {
      const json = JSON.stringify(text).slice(1, -1);
      const markup = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
      const url = new URLSearchParams({ v: text }).toString().slice(2);
      const spellings = [text, json, revealInvisible(json), markup, markup.replaceAll('"', '&quot;'), url];
      for (const spelling of [...spellings, url.replaceAll('+', '%20')]) if (spelling) this.#spellings.add(spelling);
    }
  }

  /** A log may also hold each beginning of a secret, one for each key that was typed. */
  redactLog(log: string): string {
    let result = this.redact(log);
    for (const secret of this.#spellings) {
      for (let length = secret.length - 1; length >= MIN_PIECE; length--) {
        const beginning = secret.slice(0, length).replace(/[^\w\s]/g, '\\$&');
        result = result.replace(new RegExp(`(?<!\\w)${beginning}(?!\\w)`, 'g'), MASK);
      }
    }
    return result;
  }

  /** Masks each secret, and each piece of one that is left where a message cuts a text short. */
  redact(text: string): string {
    let result = text;
    for (const secret of [...this.#spellings].sort((a, b) => b.length - a.length)) {
      result = result.replaceAll(secret, MASK);
      if (!result.includes('…')) continue;
      for (let length = secret.length - 1; length >= MIN_PIECE; length--) {
        result = result.replaceAll(`${secret.slice(0, length)}…`, `${MASK}…`);
        result = result.replaceAll(`…${secret.slice(-length)}`, `…${MASK}`);
      }
    }
    return result;
  }
}
