import { compile, type Options } from 'css-select';
import { parse, SelectorType, type Selector } from 'css-what';
import { pseudoClassNamed } from '../elements/pseudo-classes';
import { attributesOf, attributeValue } from './attributes';
import { childrenOf, DOCUMENT, findElements, isElement, isHtml, nameOf, parentOf } from './links';

type Test = (element: Element) => boolean;

const CACHE_SIZE = 2000;
const LAST_CODE_POINT = 0x10ffff;
const STRUCTURAL = /^(is|where|not|has|(first|last|only|nth|nth-last)-(child|of-type))$/;

/** The node that `:scope` means in the running query. It is not compiled in, so that one test serves every query. */
let scope: Node | undefined;

function valueOf(element: Element, name: string): string | undefined {
  if (name.startsWith('*|')) return attributesOf(element).find(({ localName }) => localName === name.slice(2))?.value;
  if (isHtml(element)) return attributeValue(element, name) ?? undefined;
  return attributesOf(element).find((attribute) => attribute.name.toLowerCase() === name)?.value;
}

const adapter: Options<Node, Element>['adapter'] = {
  isTag: isElement,
  getAttributeValue: valueOf,
  hasAttrib: (element, name) => valueOf(element, name) !== undefined,
  getName: (element) => (isHtml(element) ? nameOf(element) : nameOf(element).toLowerCase()),
  getChildren: (node) => childrenOf(node) as Node[],
  getParent: parentOf,
  getSiblings: (node) => (parentOf(node) ? (childrenOf(parentOf(node)!) as Node[]) : [node]),
  prevElementSibling: (node) => (node as Element).previousElementSibling,
  getText: (node) => node.textContent ?? '',
  removeSubsets: (nodes) => nodes,
};

const isScope: Test = (element) =>
  element === (scope?.nodeType === DOCUMENT ? (scope as Document).documentElement : scope);

/** css-select has its own idea of `:checked` and the like, read from attributes, so ours go under other names. */
function renameStates(selectors: Selector[][], pseudos: Record<string, Test>): Selector[][] {
  const rename = (token: Selector): Selector => {
    // css-select knows no namespaces. With none declared, the only one that a query can name is "any".
    if ('namespace' in token && token.namespace === '*')
      return token.type === SelectorType.Attribute
        ? { ...token, namespace: null, name: `*|${token.name}` }
        : { ...token, namespace: null };
    if (token.type !== SelectorType.Pseudo && token.type !== SelectorType.PseudoElement) return token;
    if (token.type === SelectorType.Pseudo && STRUCTURAL.test(token.name)) {
      return Array.isArray(token.data) ? { ...token, data: renameStates(token.data, pseudos) } : token;
    }
    const test =
      token.type === SelectorType.PseudoElement
        ? () => false
        : token.name === 'scope'
          ? isScope
          : pseudoClassNamed(token.name);
    if (test === undefined) throw new Error(`Unknown pseudo-class :${token.name}`);
    const name = `state-${Object.keys(pseudos).length}`;
    pseudos[name] = (element) => test(element, String(token.data));
    return { type: SelectorType.Pseudo, name, data: null };
  };
  return selectors.map((tokens) => tokens.map(rename));
}

/** CSS reads a null, half a surrogate pair and a number beyond Unicode as the replacement character. */
function wellFormed(selector: string): string {
  return selector.replace(/\\([\da-f]{1,6})\s?|\\[^]|\\$|\0|\p{Surrogate}/giu, (text, hex?: string) => {
    const code = hex ? parseInt(hex, 16) : text === '\\' ? 0 : text.codePointAt(0)!;
    return code === 0 || code > LAST_CODE_POINT || /\p{Surrogate}/u.test(String.fromCodePoint(code)) ? '\ufffd' : text;
  });
}

function compileSelector(selector: string): Test {
  try {
    if (/^\s*$|[>+~,]\s*$|(^|[\s>+~])[#.]\d/.test(selector.replace(/\\.|"[^"]*"|'[^']*'/g, '_')))
      throw new Error('Malformed');
    const pseudos = {};
    const tokens = renameStates(parse(wellFormed(selector)), pseudos);
    return compile<Node, Element>(tokens, { adapter, pseudos, cacheResults: false, relativeSelector: false });
  } catch {
    throw new DOMException(`'${selector}' is not a valid selector.`, 'SyntaxError');
  }
}

const compiled = new Map<string, Test>();

function withTest<Result>(root: Node, selector: string, use: (test: Test) => Result): Result {
  let test = compiled.get(selector);
  if (test === undefined) {
    if (compiled.size >= CACHE_SIZE) compiled.clear();
    compiled.set(selector, (test = compileSelector(String(selector))));
  }
  const outer = scope;
  scope = root;
  try {
    return use(test);
  } finally {
    scope = outer;
  }
}

export function select(root: Node, selector: string, limit?: number): Element[] {
  return withTest(root, selector, (test) => findElements(root, test, limit));
}

export function matches(element: Element, selector: string): boolean {
  return withTest(element, selector, (test) => test(element));
}

export function closest(element: Element, selector: string): Element | null {
  return withTest(element, selector, (test) => {
    let candidate: Element | null = element;
    while (candidate && !test(candidate)) candidate = candidate.parentElement;
    return candidate;
  });
}
