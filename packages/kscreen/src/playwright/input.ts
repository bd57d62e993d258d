import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from 'playwright-core';
import { UsageError } from '../index';
import type { InputStep, Point } from '../protocol/input';

/** Sends real input to a page. */
export class BrowserInput {
  #touchScreen: Promise<CDPSession> | undefined;

  constructor(private readonly page: Page) {}

  async perform(steps: readonly InputStep[]): Promise<void> {
    for (const step of steps) await this.#send(step);
  }

  async close(): Promise<void> {
    const session = await this.#touchScreen?.catch(() => undefined);
    // It is already detached if the page has closed.
    await session?.detach().catch(() => undefined);
  }

  #send(step: InputStep): Promise<void> {
    const { mouse, keyboard } = this.page;
    switch (step.type) {
      case 'mouseMove':
        return mouse.move(step.to.x, step.to.y);
      case 'mouseDown':
        return mouse.down({ button: step.button, clickCount: step.clickCount });
      case 'mouseUp':
        return mouse.up({ button: step.button, clickCount: step.clickCount });
      case 'wheel':
        return mouse.wheel(step.deltaX, step.deltaY);
      case 'touchStart':
      case 'touchMove':
        return this.#touch(step.type, [step.at]);
      case 'touchEnd':
        return this.#touch(step.type, []);
      case 'press':
        return keyboard.press(step.key).catch((error: unknown) => {
          if (!String(error).includes('Unknown key')) throw error;
          throw new UsageError(
            'INVALID_ARGUMENT',
            `"${step.key}" names no key. Write one such as 'Enter' or 'Shift+Tab'.`,
          );
        });
      case 'type':
        return keyboard.type(step.text);
      case 'insert':
        return keyboard.insertText(step.text);
      case 'hold':
        return sleep(step.ms);
    }
  }

  /** Playwright can only tap, so a moving finger goes through Chromium's own protocol. */
  async #touch(type: 'touchStart' | 'touchMove' | 'touchEnd', touchPoints: Point[]): Promise<void> {
    const context = this.page.context();
    if ((context.browser()?.browserType().name() ?? 'chromium') !== 'chromium') {
      throw new UsageError(
        'UNSUPPORTED',
        "Touch input needs Chromium. Pass { pointer: 'mouse' } to swipe with the mouse.",
      );
    }
    const session = await (this.#touchScreen ??= context.newCDPSession(this.page));
    await session.send('Input.dispatchTouchEvent', { type, touchPoints });
  }
}
