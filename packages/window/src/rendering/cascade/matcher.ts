import { BoundedCache } from '../bounded-cache';
import { type Subject, Trigger } from '../css/subject';
import { hintsOf } from './attribute-hints';
import type { MatchState } from './match-state';
import { type Match, type Matches, Origin, rank } from './matches';
import type { RuleSet } from './rule-set';
import type { TreeRoot } from './sheet-sources';
import { shadowRootOf, Stale, type StyledNode } from './styled-node';

/** What the matcher needs to know about the rest of the page. */
export interface MatcherHost {
  readonly defaults: RuleSet;
  rulesOf(root: TreeRoot): RuleSet;
  /** Whether any rule tests this `#id` or `[attribute`. */
  isTested(feature: string): boolean;
  /** Whether a container query holds for an element. */
  fitsContainer(node: StyledNode, query: string, isPseudo: boolean): boolean;
}

/** A rule to try on an element. */
interface Candidate extends Match {
  /** The host of the shadow tree that the rule is in, unless that is the element's own tree. */
  readonly host?: Subject;
  /** What the selector is tried on in the element's place: its slot, or the host that it is a part of. */
  readonly outer?: Subject;
}

/**
 * Elements that selectors cannot tell apart by their own attributes or their ancestors', such as the rows of a list.
 * The rules are tried on the first of them; on the others, only those that look further.
 */
export class Kind {
  children: BoundedCache<string, Kind> | undefined;
  certain: Candidate[] | undefined;
  readonly open: Candidate[] = [];
  /** By which of the open rules matched. */
  readonly outcomes = new BoundedCache<string, Matches>(64);
}

function hasAncestorWith(subject: Subject, name: string): boolean {
  for (let above = subject.domParent; above; above = above.domParent) if (above.classes.has(name)) return true;
  return false;
}

function markIfChanged(watches: readonly (() => boolean)[] | undefined, node: StyledNode): void {
  if (watches?.some((changed) => changed())) node.markStale(Stale.Matches);
}

/**
 * Finds the rules that match an element. When an answer rests on more than the attributes of the element and its
 * ancestors, the question is kept, and asked again when that may have changed.
 */
export class Matcher {
  readonly #state: MatchState;
  readonly #page: MatcherHost;
  readonly #top = new Kind();
  /** For each trigger, the nodes that wait on it, with tests of whether an answer has changed. */
  readonly #watches = new Map(
    Object.values(Trigger).map((trigger: number) => [trigger, new Map<StyledNode, (() => boolean)[]>()]),
  );

  constructor(state: MatchState, page: MatcherHost) {
    this.#state = state;
    this.#page = page;
  }

  match(node: StyledNode): Matches {
    this.forget(node);
    const hints = hintsOf(node);
    const kind = (node.kind = this.#kindOf(node, hints));
    const certain = (kind.certain ??= this.#sort(node, kind.open));
    let outcome = '';
    for (const candidate of kind.open) outcome += Number(this.#watch(node, candidate));
    return (
      kind.outcomes.get(outcome) ??
      kind.outcomes.keep(outcome, rank([...certain, ...kind.open.filter((_, index) => outcome[index] === '1')], hints))
    );
  }

  #kindOf(node: StyledNode, hints: string): Kind {
    const { element, parent, root } = node;
    let key = `${node.tag}.${node.className}${hints}`;
    for (const name of element.getAttributeNames()) {
      // An element that rules of another tree reach is of a kind by itself.
      if (name === 'part') return new Kind();
      if (this.#page.isTested(`[${name.toLowerCase()}`) || (name === 'id' && this.#page.isTested(`#${node.id}`))) {
        key += `\0${name}=${element.getAttribute(name)}`;
      }
    }
    if (shadowRootOf(element) || (parent?.tag === 'slot' && parent.root !== root)) return new Kind();
    if (!node.domParent) key += `\0${this.#page.rulesOf(root).id}`;
    const kinds = ((parent?.kind ?? this.#top).children ??= new BoundedCache(200));
    return kinds.get(key) ?? kinds.keep(key, new Kind());
  }

  /** Returns the rules that are sure to match elements of this kind, and adds to `open` those that may. */
  #sort(node: StyledNode, open: Candidate[]): Candidate[] {
    const state = this.#state;
    const certain: Candidate[] = [];
    const collect = (rules: RuleSet, origin: number, hostElement?: Element, outer?: Subject): void => {
      const crossing = origin === Origin.Slotted ? 'slotted' : origin === Origin.Part ? 'part' : undefined;
      const host = hostElement && state.subjectOf(hostElement);
      rules.forCandidates(node, (entry) => {
        const { inner, pseudoElement, ancestorClass } = entry.selector;
        if (inner ? pseudoElement !== crossing : crossing) return;
        if (ancestorClass !== undefined && !hasAncestorWith(node, ancestorClass)) return;
        const candidate = { entry, origin, host, outer };
        state.volatile = false;
        const matched = this.#evaluate(node, candidate);
        if (state.volatile) open.push(candidate);
        else if (matched) certain.push(candidate);
      });
    };
    const collectFrom = (root: TreeRoot, origin: number, outer?: Subject): void =>
      collect(this.#page.rulesOf(root), origin, (root as Partial<ShadowRoot>).host, outer);

    collect(this.#page.defaults, Origin.UserAgent);
    collectFrom(node.root, Origin.OwnTree);
    const shadowRoot = shadowRootOf(node.element);
    if (shadowRoot) collectFrom(shadowRoot, Origin.ShadowHost);
    for (let slot = node.parent; slot?.tag === 'slot' && slot.root !== node.root; slot = slot.parent) {
      collectFrom(slot.root, Origin.Slotted, slot);
    }
    const { host } = node.root as Partial<ShadowRoot>;
    if (host && node.element.hasAttribute('part'))
      collectFrom(host.getRootNode() as TreeRoot, Origin.Part, state.subjectOf(host));
    return certain;
  }

  #watch(node: StyledNode, candidate: Candidate): boolean {
    const matched = this.#evaluate(node, candidate);
    const { selector, rule } = candidate.entry;
    const triggers = selector.triggers | (rule.containers.length > 0 ? Trigger.Resize : 0);
    const changed = (): boolean => this.#evaluate(node, candidate) !== matched;
    node.watched = true;
    this.#watches.forEach((watches, trigger) => {
      if (triggers & trigger && !watches.get(node)?.push(changed)) watches.set(node, [changed]);
    });
    return matched;
  }

  #evaluate(node: StyledNode, { entry: { selector, rule }, host, outer }: Candidate): boolean {
    const state = this.#state;
    state.host = host;
    if (!selector.test(outer ?? node, state)) return false;
    state.host = undefined;
    if (selector.inner && !selector.inner(node, state)) return false;
    if (rule.containers.length === 0) return true;
    state.volatile = true;
    return rule.containers.every((query) => this.#page.fitsContainer(node, query, selector.pseudoElement !== ''));
  }

  isWatching(trigger: number): boolean {
    return this.#watches.get(trigger)?.size !== 0;
  }

  /** Asks again the questions that wait on a trigger, and marks the nodes whose answers differ. */
  recheck(trigger: number): void {
    const watching = this.#watches.get(trigger);
    if (!watching?.size) return;
    watching.forEach(markIfChanged);
  }

  /** As `recheck`, for the nodes that one node's style rests on. */
  recheckAbove(node: StyledNode, trigger: number): void {
    const watching = this.#watches.get(trigger);
    if (!watching?.size) return;
    for (let each: StyledNode | undefined = node; each; each = each.parent)
      if (each.watched) markIfChanged(watching.get(each), each);
  }

  forget(node: StyledNode): void {
    if (node.watched) this.#watches.forEach((watches) => watches.delete(node));
    node.watched = false;
  }
}
