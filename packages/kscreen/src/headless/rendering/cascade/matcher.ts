import { compileSheet } from '../css/sheet-compiler';
import { type Subject, Trigger } from '../css/subject';
import type { Viewport } from '../rendering';
import { hintsOf } from './attribute-hints';
import type { MatchState } from './match-state';
import { type Entry, RuleSet } from './rule-set';
import type { TreeRoot } from './sheet-sources';
import { Stale, type StyledNode } from './styled-node';
import { USER_AGENT_SHEET } from './user-agent-sheet';

/** Where a rule comes from, from weakest to strongest. `!important` reverses the order. */
export const Origin = { UserAgent: 0, ShadowHost: 1, Slotted: 2, OwnTree: 3, Part: 4 } as const;

export interface Match {
  readonly entry: Entry;
  readonly origin: number;
}

/** The rules that match an element or a pseudo-element. */
export interface Matches {
  /** From weakest to strongest. */
  readonly list: readonly Match[];
  readonly hints: string;
  /** The same for elements to which the same applies. */
  readonly key: string;
  readonly before?: Matches;
  readonly after?: Matches;
  /** The conditions, not evaluated, under which further rules would match. */
  readonly unmodelled?: readonly string[];
}

/** What the matcher needs to know about the rest of the page. */
export interface MatcherHost {
  rulesOf(root: TreeRoot): RuleSet;
  shadowRootOf(element: Element): ShadowRoot | undefined;
  /** Whether a container query holds for an element. */
  fitsContainer(node: StyledNode, query: string, isPseudo: boolean): boolean;
}

let userAgentRules: RuleSet | undefined;

export function defaultRules(viewport: Viewport): RuleSet {
  return (userAgentRules ??= new RuleSet([compileSheet(USER_AGENT_SHEET)], viewport));
}

const byRank = ({ entry: a, origin }: Match, { entry: b, origin: other }: Match): number =>
  origin - other || a.layer - b.layer || a.selector.specificity - b.selector.specificity || a.id - b.id;

function ranked(list: Match[], hints: string): Matches {
  let key = hints;
  for (const { entry, origin } of list.sort(byRank)) key += `${entry.id * 8 + origin},`;
  return { list, hints, key };
}

function hasAncestorWith(subject: Subject, name: string): boolean {
  for (let above = subject.domParent; above; above = above.domParent) if (above.classes.has(name)) return true;
  return false;
}

/**
 * Finds the rules that match an element. When an answer rests on more than the attributes of the element and its
 * ancestors, the question is kept, and asked again when that may have changed.
 */
export class Matcher {
  readonly #state: MatchState;
  readonly #host: MatcherHost;
  readonly #defaults: RuleSet;
  /** For each trigger, the nodes that wait on it, with tests of whether an answer has changed. */
  readonly #watches = new Map(
    Object.values(Trigger).map((trigger: number) => [trigger, new Map<StyledNode, (() => boolean)[]>()]),
  );

  constructor(state: MatchState, host: MatcherHost, defaults: RuleSet) {
    this.#state = state;
    this.#host = host;
    this.#defaults = defaults;
  }

  match(node: StyledNode): Matches {
    if (node.matches) this.forget(node);
    const found: Record<string, Match[] | undefined> = {};
    let unmodelled: string[] | undefined;
    const collect = (rules: RuleSet, origin: number, root: TreeRoot | undefined, outer: Subject = node): void => {
      const hostElement = (root as ShadowRoot | undefined)?.host;
      const host = hostElement && this.#state.subjectOf(hostElement);
      const crossing = origin === Origin.Slotted ? 'slotted' : origin === Origin.Part ? 'part' : undefined;
      rules.forCandidates(node, (entry) => {
        const { selector, rule } = entry;
        if (selector.inner ? selector.pseudoElement !== crossing : crossing) return;
        if (selector.ancestorClass !== undefined && !hasAncestorWith(node, selector.ancestorClass)) return;
        if (!this.#test(node, entry, outer, host)) return;
        if (rule.unmodelled) (unmodelled ??= []).push(rule.unmodelled);
        else (found[crossing ? 'own' : selector.pseudoElement || 'own'] ??= []).push({ entry, origin });
      });
    };
    const collectFrom = (root: TreeRoot, origin: number, outer?: Subject): void =>
      collect(this.#host.rulesOf(root), origin, root, outer);

    collect(this.#defaults, Origin.UserAgent, undefined);
    collectFrom(node.root, Origin.OwnTree);
    const shadowRoot = this.#host.shadowRootOf(node.element);
    if (shadowRoot) collectFrom(shadowRoot, Origin.ShadowHost);
    for (let slot = node.parent; slot?.tag === 'slot' && slot.root !== node.root; slot = slot.parent) {
      collectFrom(slot.root, Origin.Slotted, slot);
    }
    const { host } = node.root as Partial<ShadowRoot>;
    if (host && node.element.hasAttribute('part')) {
      collectFrom(host.getRootNode() as TreeRoot, Origin.Part, this.#state.subjectOf(host));
    }

    const own = ranked(found.own ?? [], hintsOf(node));
    if (!found.before && !found.after && !unmodelled) return own;
    const [before, after] = [found.before, found.after].map((list) => list && ranked(list, ''));
    return { ...own, before, after, unmodelled };
  }

  #test(node: StyledNode, entry: Entry, outer: Subject, host: Subject | undefined): boolean {
    this.#state.volatile = false;
    const matched = this.#evaluate(node, entry, outer, host);
    if (!this.#state.volatile) return matched;
    const triggers = entry.selector.triggers | (entry.rule.containers.length > 0 ? Trigger.Resize : 0);
    const changed = (): boolean => this.#evaluate(node, entry, outer, host) !== matched;
    for (const [trigger, watches] of this.#watches) {
      if (triggers & trigger && !watches.get(node)?.push(changed)) watches.set(node, [changed]);
    }
    return matched;
  }

  #evaluate(node: StyledNode, { selector, rule }: Entry, outer: Subject, host: Subject | undefined): boolean {
    const state = this.#state;
    state.host = host;
    if (!selector.test(outer, state)) return false;
    state.host = undefined;
    if (selector.inner && !selector.inner(node, state)) return false;
    if (rule.containers.length === 0) return true;
    state.volatile = true;
    return rule.containers.every((query) => this.#host.fitsContainer(node, query, selector.pseudoElement !== ''));
  }

  isWatching(trigger: number): boolean {
    return this.#watches.get(trigger)?.size !== 0;
  }

  /** Asks again the questions that wait on a trigger, and marks the nodes whose answers differ. */
  recheck(trigger: number): void {
    const watching = this.#watches.get(trigger);
    if (!watching?.size) return;
    for (const [node, watches] of watching) {
      if (watches.some((changed) => changed())) node.markStale(Stale.Matches);
    }
  }

  forget(node: StyledNode): void {
    for (const watches of this.#watches.values()) watches.delete(node);
  }
}
