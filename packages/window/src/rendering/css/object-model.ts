import { parseBlock, parsePrelude, type RuleText } from './syntax';

/** Counts the edits of every style sheet. A sheet may serve several windows, so each window compares this number. */
export const sheetEdits = { count: 0 };

const RULE_TYPES = new Map(Object.entries({ '': 1, import: 3, media: 4, 'font-face': 5, keyframes: 7, supports: 12 }));

export const hyphenate = (name: string): string =>
  name === 'cssFloat' ? 'float' : name.replace(/^webkit(?=[A-Z])|[A-Z]/g, (start) => `-${start.toLowerCase()}`);

class CSSRuleList extends Array<CSSRule> {
  item(index: number): CSSRule | null {
    return this[index] ?? null;
  }
}

/** A sheet or a rule: text that is split into rules only when a script asks for them. */
abstract class RuleHolder {
  #text = '';
  #rules: CSSRuleList | undefined;

  get cssRules(): CSSRuleList {
    if (!this.#rules) {
      this.#rules = new CSSRuleList();
      for (const rule of parseBlock(this.#text).rules) this.#rules.push(new CSSRule(rule));
    }
    return this.#rules;
  }

  insertRule(text: string, index = 0): number {
    const [rule, extra] = parseBlock(String(text)).rules;
    if (!rule || extra) throw new DOMException(`Failed to parse the rule '${text}'.`, 'SyntaxError');
    this.#edit(index, this.cssRules.length).splice(index, 0, new CSSRule(rule));
    return index;
  }

  deleteRule(index: number): void {
    this.#edit(index, this.cssRules.length - 1).splice(index, 1);
  }

  #edit(index: number, last: number): CSSRuleList {
    if (!(index >= 0 && index <= last)) {
      throw new DOMException(`The index ${index} is outside the range 0 to ${last}.`, 'IndexSizeError');
    }
    sheetEdits.count++;
    return this.cssRules;
  }

  protected get text(): string {
    return this.#text;
  }

  protected set text(text: string) {
    this.#text = text;
    this.#rules = undefined;
  }

  /** The contents in pieces, so that adding one rule leaves the others compiled. */
  get pieces(): string[] {
    return this.#rules ? Array.from(this.#rules, (rule) => rule.cssText) : [this.#text];
  }
}

class CSSRule extends RuleHolder {
  readonly #prelude: string;
  readonly #isStatement: boolean;

  constructor({ prelude, body }: RuleText) {
    super();
    this.#prelude = prelude;
    this.#isStatement = body === undefined;
    this.text = body?.trim() ?? '';
  }

  get type(): number {
    return RULE_TYPES.get(parsePrelude(this.#prelude)[0]) ?? 0;
  }

  get selectorText(): string | undefined {
    return this.type === 1 ? this.#prelude : undefined;
  }

  get cssText(): string {
    if (this.#isStatement) return `${this.#prelude};`;
    return `${this.#prelude} { ${this.type === 1 || this.type === 5 ? this.text : this.pieces.join(' ')} }`;
  }

  /** The rule's declarations, by name in either spelling, and through the usual methods. */
  get style(): object {
    const getPropertyValue = (name: string): string =>
      parseBlock(this.text).declarations.findLast((each) => each.name === name)?.value ?? '';
    const write = (text: string): void => {
      this.text = text;
      sheetEdits.count++;
    };
    const setProperty = (name: string, value: string | null, priority = ''): void => {
      const kept = parseBlock(this.text).declarations.filter((each) => each.name !== name);
      if (value) kept.push({ name, value, important: priority !== '' });
      write(kept.map((each) => `${each.name}: ${each.value}${each.important ? ' !important' : ''};`).join(' '));
    };
    const methods = { getPropertyValue, setProperty, removeProperty: (name: string) => setProperty(name, null) };
    return new Proxy(methods, {
      get: (_, key) => {
        if (typeof key === 'symbol' || key in methods) return Reflect.get(methods, key) as unknown;
        return key === 'cssText' ? this.text : getPropertyValue(hyphenate(key));
      },
      set: (_, key, value) => {
        if (key === 'cssText') write(String(value));
        else setProperty(hyphenate(String(key)), String(value));
        return true;
      },
    });
  }
}

/** A `<style>` element's sheet, or a constructed one. */
export class CSSStyleSheet extends RuleHolder {
  readonly type = 'text/css';
  readonly href = null;
  readonly ownerNode: Element | null;
  readonly media: { readonly mediaText: string };
  #disabled: boolean;

  constructor(options: { media?: string; disabled?: boolean } = {}, ownerNode: Element | null = null) {
    super();
    this.ownerNode = ownerNode;
    this.media = { mediaText: options.media ?? '' };
    this.#disabled = options.disabled ?? false;
    this.text = ownerNode?.textContent ?? '';
  }

  get disabled(): boolean {
    return this.#disabled;
  }

  set disabled(disabled: boolean) {
    this.#disabled = disabled;
    sheetEdits.count++;
  }

  get rules(): CSSRuleList {
    return this.cssRules;
  }

  replaceSync(text: string): void {
    this.text = String(text);
    sheetEdits.count++;
  }

  replace(text: string): Promise<this> {
    this.replaceSync(text);
    return Promise.resolve(this);
  }
}
