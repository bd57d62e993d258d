import { matchesMedia } from '../css/conditions';
import { CSSStyleSheet, sheetEdits } from '../css/object-model';
import { type CompiledSheet, compileSheet } from '../css/sheet-compiler';
import { parseBlock } from '../css/syntax';
import type { Viewport } from '../rendering';

export type TreeRoot = Document | ShadowRoot;

/** A sheet of jsdom's own. A CSS-in-JS library may hold one from before the rendering was installed. */
type NativeSheet = globalThis.CSSStyleSheet;

const SHEET_OWNERS = 'style, link[rel~="stylesheet" i]:not([rel~="alternate" i], [disabled])';

const ownSheets = new WeakMap<Element, { text: string | null; sheet: CSSStyleSheet }>();
const linkedSheets = new WeakMap<Element, CSSStyleSheet>();
const adopted = new WeakMap<TreeRoot, CSSStyleSheet[]>();
const editedNativeSheets = new WeakSet<NativeSheet>();

/** The sheet of a `<style>` element, in a DOM that makes none. New text gives a new sheet. */
export function ownSheetOf(element: Element): CSSStyleSheet {
  const text = element.textContent;
  let known = ownSheets.get(element);
  if (known?.text !== text) ownSheets.set(element, (known = { text, sheet: new CSSStyleSheet({}, element) }));
  return known.sheet;
}

/** Gives a `<link>` the sheet that was loaded for it, or with no text takes that away. */
export function setLinkedSheet(link: HTMLLinkElement, text: string | undefined): void {
  if (text === undefined) return void (linkedSheets.delete(link) && sheetEdits.count++);
  const sheet = new CSSStyleSheet({}, link);
  Object.assign(sheet, { href: link.href });
  linkedSheets.set(link, sheet);
  sheet.replaceSync(text);
}

export const linkedSheetOf = (link: Element): CSSStyleSheet | undefined => linkedSheets.get(link);

export const sheetOf = (owner: HTMLStyleElement): CSSStyleSheet | NativeSheet | null =>
  linkedSheetOf(owner) ?? owner.sheet;

export function noteNativeEdit(sheet: NativeSheet): void {
  editedNativeSheets.add(sheet);
  sheetEdits.count++;
}

export function adoptSheets(root: TreeRoot, sheets: Iterable<CSSStyleSheet>): CSSStyleSheet[] {
  const list = new Proxy([...sheets], {
    set(target, key, value) {
      sheetEdits.count++;
      return Reflect.set(target, key, value);
    },
  });
  adopted.set(root, list);
  sheetEdits.count++;
  return list;
}

export function adoptedSheetsOf(root: TreeRoot): CSSStyleSheet[] {
  return adopted.get(root) ?? adoptSheets(root, []);
}

/** The elements of a tree that bring a style sheet, or would in a browser. */
export function sheetOwnersIn(root: TreeRoot): HTMLStyleElement[] {
  return [...root.querySelectorAll<HTMLStyleElement>(SHEET_OWNERS)];
}

function piecesOf(sheet: CSSStyleSheet | NativeSheet | null | undefined, text: string): readonly string[] {
  if (!sheet) return [text];
  if (sheet.disabled) return [];
  if (sheet instanceof CSSStyleSheet) return sheet.pieces;
  // jsdom's parser loses newer syntax, so the text is preferred while it is all that the sheet holds.
  const edited = editedNativeSheets.has(sheet) || sheet.cssRules.length > parseBlock(text).rules.length;
  return edited ? Array.from(sheet.cssRules, (rule) => rule.cssText) : [text];
}

/** The sheets that apply in a document or a shadow tree, in cascade order. */
export function sheetsOf(root: TreeRoot, viewport: Viewport): CompiledSheet[] {
  const owned = sheetOwnersIn(root)
    .filter((owner) => /^(text\/css)?$/i.test(owner.getAttribute('type') ?? ''))
    .filter((owner) => matchesMedia(owner.getAttribute('media') ?? '', viewport))
    .flatMap((owner) => piecesOf(sheetOf(owner), owner.textContent ?? ''));
  const constructed = (adopted.get(root) ?? [])
    .filter((sheet) => matchesMedia(sheet.media.mediaText, viewport))
    .flatMap((sheet) => piecesOf(sheet, ''));
  return [...owned, ...constructed].map(compileSheet);
}
