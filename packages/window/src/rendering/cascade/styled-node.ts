import { memoize } from '../bounded-cache';
import type { Subject } from '../css/subject';
import type { Box } from '../layout/box';
import type { Kind } from './matcher';
import type { Matches } from './matches';
import type { TreeRoot } from './sheet-sources';
import type { Style } from './style';

/** What is out of date about a node. These are bit flags. */
export const Stale = { Style: 1, Matches: 2, SubtreeMatches: 4, Children: 8, Below: 16 } as const;

/** Shadow roots that their hosts do not show. */
export const closedShadowRoots = new WeakMap<Element, ShadowRoot>();

export const shadowRootOf = (element: Element): ShadowRoot | undefined =>
  element.shadowRoot ?? closedShadowRoots.get(element);

const parseClasses = memoize((text): ReadonlySet<string> => new Set(text.split(/\s+/).filter(Boolean)));

export class StyledText {
  box: Box | undefined;

  constructor(
    readonly parent: StyledNode,
    /** Absent for the text of `::before` and `::after`. */
    readonly source: Text | undefined,
    public data: string,
  ) {}
}

/** An element of the flat tree, in which slots hold what is assigned to them; or one of its pseudo-elements. */
export class StyledNode implements Subject {
  readonly tag: string;
  id = '';
  className = '';
  #classes: ReadonlySet<string> | undefined;
  kind: Kind | undefined;
  /** Whether the matcher keeps questions about this node. */
  watched = false;
  style!: Style;
  matches!: Matches;
  children: (StyledNode | StyledText)[] = [];
  before: StyledNode | undefined;
  after: StyledNode | undefined;
  box: Box | undefined;
  stale: number = Stale.Matches | Stale.Children;
  /** Declarations that finished animations leave in force. */
  animated = '';
  removed = false;

  constructor(
    readonly element: Element,
    readonly parent: StyledNode | undefined,
    readonly domParent: Subject | undefined,
    readonly root: TreeRoot,
    readonly pseudo: '' | 'before' | 'after' = '',
  ) {
    this.tag = pseudo ? `::${pseudo}` : element.localName.toLowerCase();
    this.readNames();
  }

  readNames(): void {
    this.id = this.element.getAttribute('id') ?? '';
    this.className = this.element.getAttribute('class') ?? '';
    this.#classes = undefined;
  }

  get classes(): ReadonlySet<string> {
    return (this.#classes ??= parseClasses(this.className));
  }

  /** The children, between the pseudo-elements. */
  get contents(): readonly (StyledNode | StyledText)[] {
    if (!this.before && !this.after) return this.children;
    return [this.before ?? [], this.children, this.after ?? []].flat();
  }

  markStale(flags: number): void {
    this.stale |= flags;
    for (let above = this.parent; above && !(above.stale & Stale.Below); above = above.parent) {
      above.stale |= Stale.Below;
    }
  }
}
