import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from 'playwright-core';
import { UsageError } from '../index';
import type { InputStep, Point } from '../protocol/input';
import { demandAnswer } from './patience';

/** A long text is typed in pieces of this many characters, each of which shows that the page still answers. */
const TYPED_AT_ONCE = /[^]{1,20}/gu;

const inPieces = (step: InputStep): InputStep[] =>
  step.type === 'type' ? (step.text.match(TYPED_AT_ONCE) ?? []).map((text) => ({ type: 'type', text })) : [step];

/** Whether the page has had the press that the steps are for, once this one is under way. What is left only lets go. */
function isDelivered(steps: readonly InputStep[], index: number): boolean {
  const hasPressed = steps.slice(0, index + 1).some(({ type }) => type !== 'mouseMove');
  return hasPressed && !steps.slice(index + 1).some(({ type }) => /^(press|type|insert)$/.test(type));
}

/** Sends real input to a page. */
export class BrowserInput {
  #touchScreen: Promise<CDPSession> | undefined;

  constructor(private readonly page: Page) {}

  /** `timeout` is how long the page may take over one step. */
  async perform(given: readonly InputStep[], timeout: number): Promise<void> {
    const steps = given.flatMap(inPieces);
    for (const [index, step] of steps.entries()) {
      try {
        await demandAnswer(this.#send(step), timeout + (step.type === 'hold' ? step.ms : 0));
      } catch (error) {
        // To close its own page may be the very effect of a press, as it is for "Allow" in a popup.
        const isClosed = this.page.isClosed() || /has been closed/.test(String(error));
        if (isClosed && isDelivered(steps, index)) return;
        throw error;
      }
    }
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
