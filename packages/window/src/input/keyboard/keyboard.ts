import type { InputContext, Modifiers } from '../context';
import { type KeyPhase, runKeyDefault } from '../controls/default-actions';
import { isMenuOpen, takeMenuKey } from '../controls/select-menu';
import { insertText } from '../editing/edit';
import { type EventFields, fire } from '../fire';
import { focusedElement } from '../flat-tree';
import { findKey, type Key, type Keystroke, MODIFIER_FLAGS, parseChord } from './keys';

export class Keyboard {
  #modifiers: Modifiers = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };

  constructor(private readonly context: InputContext) {}

  async press(chord: string): Promise<void> {
    const keys = parseChord(chord);
    const pressedOn: (Element | undefined)[] = [];
    for (const key of keys) pressedOn.push(await this.#down(key));
    for (const key of keys.toReversed()) await this.#up(key, pressedOn.pop());
  }

  /** Types one character. */
  async type(character: string): Promise<void> {
    await (findKey(character) ? this.press(character) : this.insert(character));
  }

  async insert(text: string): Promise<void> {
    await insertText(focusedElement(this.context.window.document), text);
  }

  /** Returns the element that took the key, unless the page cancelled it. */
  async #down(key: Key): Promise<Element | undefined> {
    this.#hold(key, true);
    const target = focusedElement(this.context.window.document);
    if (await takeMenuKey(target, this.#stroke(key))) return undefined;
    if (!(await this.#send('keydown', key))) return undefined;
    const { text } = this.#stroke(key);
    if (!(await this.#runDefault('keydown', key)) && text !== '') {
      const charCode = text.charCodeAt(0);
      const proceed = await this.#send('keypress', key, { charCode, keyCode: charCode, which: charCode });
      if (proceed) await this.#runDefault('keypress', key);
    }
    return target;
  }

  async #up(key: Key, pressedOn: Element | undefined): Promise<void> {
    this.#hold(key, false);
    const target = focusedElement(this.context.window.document);
    if (isMenuOpen(target)) return;
    if ((await this.#send('keyup', key)) && pressedOn === target) await this.#runDefault('keyup', key);
  }

  #hold({ key }: Key, held: boolean): void {
    const flag = MODIFIER_FLAGS[key];
    if (flag) this.#modifiers = { ...this.#modifiers, [flag]: held };
  }

  #stroke(definition: Key): Keystroke {
    const { shiftKey, ctrlKey, altKey, metaKey } = this.#modifiers;
    const key = shiftKey ? (definition.shifted ?? definition.key) : definition.key;
    const text = key === 'Enter' ? '\r' : key.length === 1 ? key : '';
    return { ...this.#modifiers, key, text: ctrlKey || altKey || metaKey ? '' : text };
  }

  #runDefault(phase: KeyPhase, key: Key): Promise<boolean> {
    return runKeyDefault(phase, focusedElement(this.context.window.document), this.#stroke(key), this.context);
  }

  #send(type: KeyPhase, key: Key, fields: EventFields = {}): Promise<boolean> {
    const { window } = this.context;
    const { code, keyCode, location } = key;
    const own = { key: this.#stroke(key).key, code, keyCode, which: keyCode, charCode: 0, location, view: window };
    return fire(focusedElement(window.document), 'KeyboardEvent', type, { ...this.#modifiers, ...own, ...fields });
  }
}
