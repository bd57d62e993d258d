import { isTraversal, parse, type Selector as Token } from 'css-what';
import { memoize } from '../bounded-cache';
import { keyOf, SelectorCompiler } from './selector-compiler';
import type { Test } from './subject';

export interface Selector {
  /** Tests the element; for `::slotted()` its slot, and for `::part()` its host. */
  readonly test: Test;
  /** Tests the element that `::slotted()` or `::part()` selects. */
  readonly inner: Test | undefined;
  readonly pseudoElement: string;
  readonly specificity: number;
  /** The subject has one of these: a `.class`, an `#id`, a tag or an `[attribute`. Empty when any element may match. */
  readonly keys: readonly string[];
  /** A class that one of the subject's ancestors must have. */
  readonly ancestorClass: string | undefined;
  readonly triggers: number;
  readonly features: ReadonlyMap<string, boolean>;
}

const [ID, CLASS, TAG] = [1e6, 1e3, 1];

function specificityOf(tokens: readonly Token[]): number {
  let total = 0;
  for (const token of tokens) {
    if (token.type === 'tag' || token.type === 'pseudo-element') total += TAG;
    else if (token.type === 'attribute') total += keyOf(token)?.startsWith('#') ? ID : CLASS;
    else if (token.type === 'pseudo' && token.name !== 'where') {
      if (Array.isArray(token.data)) total += Math.max(0, ...token.data.map(specificityOf));
      if (!['is', 'not', 'has'].includes(token.name)) total += CLASS;
    }
  }
  return total;
}

function keysOf(tokens: readonly Token[]): string[] {
  const compound = tokens.slice(tokens.findLastIndex(isTraversal) + 1);
  const named = compound.map(keyOf).find(Boolean);
  if (named) return [named];
  for (const token of compound) {
    if (token.type === 'tag') return [token.name.toLowerCase()];
    if (token.type === 'attribute') return [`[${token.name.toLowerCase()}`];
    if (token.type === 'pseudo' && (token.name === 'is' || token.name === 'where') && Array.isArray(token.data)) {
      const alternatives = token.data.map(keysOf);
      if (alternatives.every((keys) => keys.length > 0)) return [...new Set(alternatives.flat())];
    }
  }
  return [];
}

function ancestorClassOf(tokens: readonly Token[]): string | undefined {
  const at = tokens.findLastIndex(({ type }) => type === 'descendant' || type === 'child');
  if (at < 0) return undefined;
  const [key, other] = keysOf(tokens.slice(0, at));
  return key?.startsWith('.') && !other ? key.slice(1) : ancestorClassOf(tokens.slice(0, at));
}

function compile(tokens: readonly Token[]): Selector {
  const compiler = new SelectorCompiler();
  const at = tokens.findIndex(({ type }) => type === 'pseudo-element');
  const pseudo = tokens[at]?.type === 'pseudo-element' ? tokens[at] : undefined;
  if (pseudo && /^-(moz|ms)-/.test(pseudo.name)) throw new SyntaxError(`There is no ::${pseudo.name}.`);
  const own = pseudo ? tokens.slice(0, at) : tokens;
  const after = pseudo ? tokens.slice(at + 1) : [];
  const argument = pseudo?.data ?? '';
  const part = argument.replace(/\s*(\S+)/g, '[part~="$1"]');
  const selected = pseudo?.name === 'slotted' ? argument : pseudo?.name === 'part' ? part : undefined;
  const isNested = after.some(({ type }) => type === 'pseudo-element');
  const inner = selected && !isNested ? [...(parse(selected)[0] ?? []), ...after] : undefined;
  return {
    test: compiler.complex(own, inner !== undefined),
    inner: inner && compiler.complex(inner, false),
    pseudoElement: isNested ? 'nested' : (pseudo?.name ?? ''),
    specificity: specificityOf(tokens) + (inner && pseudo?.name === 'slotted' ? specificityOf(inner) : 0),
    keys: keysOf(inner ?? own),
    ancestorClass: inner ? undefined : ancestorClassOf(own),
    triggers: compiler.triggers,
    features: compiler.features,
  };
}

/** Compiles a selector list. One invalid selector voids the list, as it does a rule. */
export const parseSelectors = memoize((text): readonly Selector[] => {
  try {
    return parse(text).map(compile);
  } catch {
    return [];
  }
}, 10_000);
