import { memoize } from '../bounded-cache';
import { supports } from './conditions';
import { type FontFace, parseFontFace } from './font-faces';
import { parseSelectors, type Selector } from './selector';
import { parseBlock, parsePrelude, type RuleText, split } from './syntax';

/** The at-rules that a style rule stands in. */
interface Nesting {
  readonly media: readonly string[];
  /** A dotted path, empty outside any layer. */
  readonly layer: string;
  readonly containers: readonly string[];
  /** An at-rule whose condition is not evaluated. Its rules are reported, and not applied. */
  readonly unmodelled: string | undefined;
}

export interface StyleRule extends Nesting {
  /** Unique in the process. */
  readonly id: number;
  readonly selectors: readonly Selector[];
  readonly body: string;
}

/** A style sheet's text, flattened. It holds nothing of any one page. */
export interface CompiledSheet {
  readonly id: number;
  readonly rules: StyleRule[];
  /** Layers in the order of their first mention. */
  readonly layers: string[];
  readonly keyframes: Map<string, readonly RuleText[]>;
  /** What `@property` says of each custom property. */
  readonly registered: Map<string, { initial: string | undefined; inherits: boolean }>;
  readonly faces: FontFace[];
  readonly imports: string[];
}

let lastId = 0;

function nest(selectors: string, parent: string | undefined): string {
  if (parent === undefined) return selectors;
  const outer = `:is(${parent})`;
  const ampersand = /\\.|"[^"]*"|'[^']*'|&/g;
  return split(selectors, ',')
    .map((selector) => {
      const replaced = selector.replace(ampersand, (match) => (match === '&' ? outer : match));
      return replaced === selector ? `${outer} ${selector}` : replaced;
    })
    .join(',');
}

function addBody(sheet: CompiledSheet, body: string, selectors: string | undefined, nesting: Nesting): void {
  if (selectors !== undefined)
    sheet.rules.push({ ...nesting, id: ++lastId, selectors: parseSelectors(selectors), body });
  if (selectors !== undefined && !body.includes('{')) return;
  for (const rule of parseBlock(body).rules) addRule(sheet, rule, selectors, nesting);
}

function addRule(sheet: CompiledSheet, rule: RuleText, selectors: string | undefined, nesting: Nesting): void {
  const [name, rest] = parsePrelude(rule.prelude);
  const body = rule.body ?? '';
  const within = (more: Partial<Nesting>): void => addBody(sheet, body, selectors, { ...nesting, ...more });
  switch (name) {
    case '':
      return addBody(sheet, body, nest(rest, selectors), nesting);
    case 'media':
      return within({ media: [...nesting.media, rest] });
    case 'container':
      return within({ containers: [...nesting.containers, rest] });
    case 'supports':
      return supports(rest) ? within({}) : undefined;
    case 'scope': {
      const root = /^\((.*?)\)$/.exec(rest)?.[1];
      const inner = { ...nesting, unmodelled: root && !/\)\s*to\s*\(/.test(rest) ? undefined : rule.prelude };
      return addBody(sheet, body.replaceAll(':scope', '&'), `:where(${inner.unmodelled ? '*' : root})`, inner);
    }
    case 'layer': {
      const layers = split(rest || `anonymous-${++lastId}`, ',').map((layer) => `${nesting.layer}.${layer}`);
      sheet.layers.push(...layers);
      return within({ layer: layers[0] });
    }
    case 'keyframes':
    case '-webkit-keyframes':
      sheet.keyframes.set(rest, parseBlock(body).rules);
      return;
    case 'property': {
      const fields = new Map(parseBlock(body).declarations.map((field) => [field.name, field.value]));
      sheet.registered.set(rest, { initial: fields.get('initial-value'), inherits: fields.get('inherits') === 'true' });
      return;
    }
    case 'font-face': {
      const face = parseFontFace(body);
      if (face) sheet.faces.push(face);
      return;
    }
    case 'import':
      sheet.imports.push(rule.prelude);
  }
}

export const compileSheet = memoize((text): CompiledSheet => {
  const sheet = {
    id: ++lastId,
    rules: [],
    layers: [],
    keyframes: new Map(),
    registered: new Map(),
    faces: [],
    imports: [],
  };
  addBody(sheet, text, undefined, { media: [], layer: '', containers: [], unmodelled: undefined });
  return sheet;
});
