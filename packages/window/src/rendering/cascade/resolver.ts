import { BoundedCache, memoize } from '../bounded-cache';
import { type Longhand, parseLonghands } from '../css/declarations';
import { computeStyle } from './compute-style';
import type { Registered } from './custom-properties';
import { type Match, Origin } from './matches';
import { Style } from './style';
import { StyledNode } from './styled-node';

/** An offset or a translation in its plainest form, which is also its computed one. */
const PLACEMENT =
  /(?:^|;) ?(top|right|bottom|left|transform): ?(-?[\d.]+px|translate(?:[XY]|3d)?\((?:[\d., -]|px|%)+\))(?=;|$)/g;
const SETS_PLACEMENT = /^(top|right|bottom|left|transform|inset.*)$/;

/** Whether the rest of a `style` attribute may overrule a placement, or hide one in a string or a comment. */
function isEntangled(rest: string, placement: ReadonlyMap<string, string>): boolean {
  return hazardsIn(rest).some((hazard) => hazard === '*' || placement.has(hazard));
}

const hazardsIn = memoize((rest): string[] =>
  /["'\\]|\/\*|inset/.test(rest)
    ? ['*']
    : parseLonghands(rest)
        .map(({ name }) => name)
        .filter((name) => SETS_PLACEMENT.test(name)),
);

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
  const { matches, animated } = node;
  if (matches.last?.parent === parent.shared && matches.last.inline === inline && !animated) return matches.last.style;
  const key = `${node.parent ? Number(isBlockified(node)) : 'root'}${matches.key}|${inline}|${animated}`;
  const style =
    parent.inherited.styles.get(key) ??
    parent.shared.dependents?.get(key) ??
    cascade(node, inline, parent, registered, key);
  if (!animated && parent.get('display') !== 'contents') matches.last = { parent: parent.shared, inline, style };
  return style;
}

/**
 * A node's style, computed once for all nodes with the same rules, `style` attribute and inherited values. The rows
 * of a virtual list differ in where they are put, so offsets and transforms are laid over the shared style.
 */
export function resolveStyle(node: StyledNode, parent: Style, registered: Registered): Style {
  const inline = node.pseudo ? '' : (node.element.getAttribute('style') ?? '');
  let placement: Map<string, string> | undefined;
  let rest = '';
  let done = 0;
  for (let match; inline && (match = PLACEMENT.exec(inline)); done = PLACEMENT.lastIndex) {
    (placement ??= new Map()).set(match[1] as string, (match[2] as string).toLowerCase());
    rest += inline.slice(done, match.index);
  }
  rest += inline.slice(done);
  if (!placement || isEntangled(rest, placement)) return sharedStyle(node, inline, parent, registered);
  const shared = sharedStyle(node, rest, parent, registered);
  if (shared.pinsPlacement) return sharedStyle(node, inline, parent, registered);
  return new Style(placement, shared.inherited, shared.units, shared);
}

/** The style of a pseudo-element that makes no box, and so has no node. */
export function resolvePseudoStyle(owner: StyledNode, pseudo: 'before' | 'after', registered: Registered): Style {
  const node = new StyledNode(owner.element, owner, undefined, owner.root, pseudo);
  node.matches = owner.matches[pseudo] ?? { list: [], hints: '', key: '' };
  return resolveStyle(node, owner.style, registered);
}
