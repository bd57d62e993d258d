import { setImmediate } from 'node:timers/promises';
import type { PageWindow } from '../page-window';
import type { InputStep } from './steps';
import type { InputContext, InputHost } from './context';
import { Keyboard } from './keyboard/keyboard';
import { Mouse } from './pointing/mouse';
import { installPointerCapture } from './pointing/pointer-capture';
import { Touchscreen } from './pointing/touchscreen';

export type { InputHost } from './context';

// Taken now, because some fake timers replace the module's export later.
const nextTask = setImmediate;

/** A mouse, a keyboard and a touchscreen for one linkedom or jsdom window. */
export interface Input {
  perform(steps: readonly InputStep[]): Promise<void>;
  /** Takes the pointer capture methods off the window again. */
  dispose(): void;
}

export function createInput(window: PageWindow, host: InputHost): Input {
  const context: InputContext = { window, host, tabOrigin: null };
  const keyboard = new Keyboard(context);
  const mouse = new Mouse(context);
  const touchscreen = new Touchscreen(context, mouse);
  const dispose = installPointerCapture(window, () => [mouse.pointer, touchscreen.pointer]);

  function take(step: InputStep): Promise<void> {
    switch (step.type) {
      case 'mouseMove':
        return mouse.move(step.to);
      case 'mouseDown':
        return mouse.down(step.button, step.clickCount);
      case 'mouseUp':
        return mouse.up(step.button, step.clickCount);
      case 'wheel':
        return mouse.wheel(step.deltaX, step.deltaY);
      case 'touchStart':
        return touchscreen.start(step.at);
      case 'touchMove':
        return touchscreen.move(step.at);
      case 'touchEnd':
        return touchscreen.end();
      case 'press':
        return keyboard.press(step.key);
      case 'type':
        return keyboard.type(step.text);
      case 'insert':
        return keyboard.insert(step.text);
      case 'hold':
        return host.hold(step.ms);
    }
  }

  return {
    dispose,
    async perform(steps) {
      for (const step of steps) {
        // A browser takes each key in a task of its own, so a framework can render between two of them.
        const parts = step.type === 'type' ? [...step.text].map((text) => ({ ...step, text })) : [step];
        for (const part of parts) {
          await take(part);
          await nextTask();
        }
      }
      if (['mouseUp', 'wheel'].includes(steps.at(-1)?.type ?? '')) await mouse.refreshHover();
    },
  };
}
