import { BoundedCache } from '../bounded-cache';
import { computeValue, DEFAULT_UNITS, type Longhand, parseLonghands } from '../css/declarations';
import type { Viewport } from '../rendering';
import { computeStyle } from './compute-style';
import type { Registered } from './custom-properties';
import { type Match, Origin } from './matcher';
import { Inherited, Style } from './style';
import { StyledNode } from './styled-node';

const PLACEMENT = /(?:^|;)\s*(top|right|bottom|left|transform)\s*:([^;]*)/g;
const SETS_PLACEMENT = /^(top|right|bottom|left|transform|inset.*)$/;
/** In a `style` attribute with any of these, the placement cannot be told from the rest by a pattern. */
const ENTANGLED = /[!"'\\]|inset|inherit|\/\*|(?:top|right|bottom|left|transform)\s*:[^;]*(?:var|env)\(/;

/** What the root element inherits from. */
export function initialStyle(viewport: Viewport): Style {
  return new Style(new Map(), new Inherited(new Map(), undefined, true), { ...DEFAULT_UNITS, viewport });
}

function isBlockified({ parent }: StyledNode): boolean {
  let container = parent;
  while (container?.style.get('display') === 'contents') container = container.parent;
  const display = container?.style.get('display') ?? 'flex';
  return display.endsWith('flex') || display.endsWith('grid');
}

function cascade(node: StyledNode, inline: string, parent: Style, registered: Registered, key: string): Style {
  const { list, hints } = node.matches;
  const longhandsOf = (matches: readonly Match[]): Longhand[] =>
    matches.flatMap(({ entry }) => parseLonghands(entry.rule.body));
  const authored = list.filter(({ origin }) => origin !== Origin.UserAgent);
  const defaults = longhandsOf(list.slice(0, list.length - authored.length));
  const own = parseLonghands(inline);
  const reversed = authored.toSorted((a, b) => b.origin - a.origin || b.entry.layer - a.entry.layer);
  const normal = [...defaults, ...parseLonghands(hints), ...longhandsOf(authored), ...own];
  const overruling = [
    ...parseLonghands(node.animated),
    ...[...longhandsOf(reversed), ...own, ...defaults].filter(({ important }) => important),
  ];
  const { style, usesParent } = computeStyle(
    {
      longhands: [...normal, ...overruling],
      defaults,
      blockified: isBlockified(node),
      isRoot: !node.parent,
      registered,
    },
    parent,
  );
  style.pinsPlacement = overruling.some(({ name }) => SETS_PLACEMENT.test(name));
  return (usesParent ? (parent.shared.dependents ??= new BoundedCache()) : parent.inherited.styles).keep(key, style);
}

function sharedStyle(node: StyledNode, inline: string, parent: Style, registered: Registered): Style {
  const key = `${node.parent ? Number(isBlockified(node)) : 'root'}${node.matches.key}|${inline}|${node.animated}`;
  return (
    parent.inherited.styles.get(key) ??
    parent.shared.dependents?.get(key) ??
    cascade(node, inline, parent, registered, key)
  );
}

/**
 * A node's style, computed once for all nodes with the same rules, `style` attribute and inherited values. The rows
 * of a virtual list differ in where they are put, so offsets and transforms are laid over the shared style.
 */
export function resolveStyle(node: StyledNode, parent: Style, registered: Registered): Style {
  const inline = node.pseudo ? '' : (node.element.getAttribute('style') ?? '');
  if (!inline || ENTANGLED.test(inline)) return sharedStyle(node, inline, parent, registered);
  const placement = new Map<string, string>();
  const rest = inline.replace(PLACEMENT, (_, name: string, value: string) => {
    placement.set(name, value.trim());
    return '';
  });
  const shared = sharedStyle(node, rest, parent, registered);
  if (placement.size === 0) return shared;
  for (const [name, value] of placement) {
    const computed = /^(initial|unset|revert|$)/.test(value) ? undefined : computeValue(name, value, shared.units);
    if (computed === undefined || shared.pinsPlacement) return sharedStyle(node, inline, parent, registered);
    placement.set(name, computed);
  }
  return new Style(placement, shared.inherited, shared.units, shared);
}

/** The style of a pseudo-element that makes no box, and so has no node. */
export function resolvePseudoStyle(owner: StyledNode, pseudo: 'before' | 'after', registered: Registered): Style {
  const node = new StyledNode(owner.element, owner, undefined, owner.root, pseudo);
  node.matches = owner.matches[pseudo] ?? { list: [], hints: '', key: '' };
  return resolveStyle(node, owner.style, registered);
}
