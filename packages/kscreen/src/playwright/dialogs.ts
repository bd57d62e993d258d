import type { Dialog, Page } from 'playwright-core';
import type { DialogAnswer, ShownDialog } from '../protocol/dialogs';

/**
 * Answers a page's native dialogs. It listens only while it has an answer: at other times Playwright dismisses them, or
 * leaves them to the test's own handler.
 */
export class BrowserDialogs {
  readonly shown: ShownDialog[] = [];
  readonly #answers: DialogAnswer[] = [];
  /** How many dialogs have been answered here, and not yet reported by the page. */
  #answered = 0;

  constructor(private readonly page: Page) {}

  answerNext(answer: DialogAnswer): void {
    if (this.#answers.push(answer) === 1) this.page.on('dialog', this.#onDialog);
  }

  /** Takes the page's report of a dialog that has closed. */
  note(dialog: ShownDialog): void {
    this.shown.push(this.#answered > 0 ? { ...dialog, isUnanswered: false } : dialog);
    this.#answered = Math.max(0, this.#answered - 1);
  }

  close(): void {
    this.page.off('dialog', this.#onDialog);
  }

  readonly #onDialog = (dialog: Dialog): void => {
    // Playwright lets a page be left when nobody listens.
    const isLeaving = dialog.type() === 'beforeunload';
    const { accepts = true, text = dialog.defaultValue() } = (!isLeaving && this.#answers.shift()) || {};
    if (!isLeaving) this.#answered++;
    if (this.#answers.length === 0) this.close();
    // The test's own handler may have answered first, or the page may be gone.
    (accepts ? dialog.accept(text) : dialog.dismiss()).catch(() => undefined);
  };
}
