import type { Page } from 'playwright-core';
import { UsageError } from '../index';

/** Playwright runs a script as if a person had clicked, so this needs no permission and no secure address. */
const copying = (text: string): string => `
  document.oncopy = (event) => (event.clipboardData.setData('text/plain', ${JSON.stringify(text)}), false);
  document.execCommand('copy')`;

/** A session's view of the browser's clipboard. */
export class BrowserClipboard {
  /** What the test or its page last put there. Null if neither has. */
  text: string | null = null;
  /** A blank page to copy from, so that the app hears no `copy` event and keeps its focus and selection. */
  #scratch: Promise<Page> | undefined;

  /** @param catchUp Brings in what the page has reported. */
  constructor(
    private readonly page: Page,
    private readonly whileOpen: <Result>(work: () => Promise<Result>) => Promise<Result>,
    private readonly catchUp: () => Promise<void>,
  ) {}

  async read(): Promise<string> {
    await this.catchUp();
    return this.text ?? '';
  }

  async write(text: string): Promise<void> {
    await this.catchUp();
    const context = this.page.context();
    const scratch = await (this.#scratch ??= (context.browser() ?? context).newPage());
    if (!(await this.whileOpen(() => scratch.evaluate<boolean>(copying(text)))))
      throw new UsageError('UNSUPPORTED', 'The browser does not let a script write to its clipboard.');
    this.text = text;
  }

  /** What the test put there may be a password, and is taken off again. */
  async close(): Promise<void> {
    const scratch = await this.#scratch?.catch(() => undefined);
    await scratch?.evaluate(copying('')).catch(() => undefined);
    await scratch?.close().catch(() => undefined);
  }
}
