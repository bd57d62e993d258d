import type { PageWindow } from '../../page-window';
import { linkedSheetOf, noteNativeEdit, ownSheetOf } from '../cascade/sheet-sources';
import { defineMembers, defineShared, type Undo } from './patch';

/**
 * Gives `<style>` and `<link>` their sheets. jsdom's own sheets are kept and watched instead, because a CSS-in-JS library may have
 * put rules into one before the rendering was installed, and will go on using it afterwards.
 */
export function bindSheets(window: PageWindow): Undo {
  const prototype = (window.CSSStyleSheet as typeof CSSStyleSheet | undefined)?.prototype;
  if (!prototype || 'replaceSync' in prototype) {
    const sheet = { get: (element: Element) => (element.isConnected ? ownSheetOf(element) : null) };
    const linked = { get: (element: Element) => (element.isConnected && linkedSheetOf(element)) || null };
    const prototypeOf = (tag: string): object => Object.getPrototypeOf(window.document.createElement(tag)) as object;
    const undos = [
      defineMembers(prototypeOf('style'), { sheet }),
      defineMembers(prototypeOf('link'), { sheet: linked }),
    ];
    return () => undos.forEach((undo) => undo());
  }
  const watched = (name: 'insertRule' | 'deleteRule'): PropertyDescriptor => {
    const original = Reflect.get(prototype, name) as (...values: unknown[]) => unknown;
    return {
      value(this: CSSStyleSheet, ...values: unknown[]): unknown {
        noteNativeEdit(this);
        return original.apply(this, values);
      },
    };
  };
  return defineShared(prototype, () => ({ insertRule: watched('insertRule'), deleteRule: watched('deleteRule') }));
}
