import type { PageWindow } from '../host';
import { replace, type Undo, undoAll } from './replace';

/** Makes `navigator` report this language, and tells the page. */
export function overrideLanguage(window: PageWindow, language: string): Undo {
  const { navigator } = window;
  const undo = [replace(navigator, 'language', language), replace(navigator, 'languages', Object.freeze([language]))];
  window.dispatchEvent(new window.Event('languagechange'));
  return undoAll(undo);
}
