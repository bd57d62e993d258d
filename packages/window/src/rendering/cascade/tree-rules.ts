import { BoundedCache } from '../bounded-cache';
import { compileSheet } from '../css/sheet-compiler';
import type { RuleText } from '../css/syntax';
import type { Viewport } from '../rendering';
import { RuleSet } from './rule-set';
import { sheetsOf, type TreeRoot } from './sheet-sources';
import { USER_AGENT_SHEET } from './user-agent-sheet';

let userAgentRules: RuleSet | undefined;

/** The defaults have no media queries, so one rule set serves every viewport. */
export function defaultRules(viewport: Viewport): RuleSet {
  return (userAgentRules ??= new RuleSet([compileSheet(USER_AGENT_SHEET)], viewport));
}

/** The author's rules for the document and for each shadow tree, at one viewport size. */
export class TreeRules {
  /** Each `.class`, `#id` and `[attribute` that any rule tests, and whether on an element other than the subject. */
  readonly features: Map<string, boolean>;
  /** Whether a sheet may have come, gone or changed since the last `refresh`. */
  outdated = false;
  readonly #viewport: Viewport;
  readonly #byRoot = new Map<TreeRoot, RuleSet>();
  /** The instances of a component have the same sheets, and share a rule set. */
  readonly #bySheets = new BoundedCache<string, RuleSet>(200);

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
    this.features = new Map(defaultRules(viewport).features);
  }

  of(root: TreeRoot): RuleSet {
    let rules = this.#byRoot.get(root);
    if (!rules) this.#byRoot.set(root, (rules = this.#read(root)));
    return rules;
  }

  /** Reads every tree's sheets again, and returns the trees whose rules have changed. */
  refresh(): TreeRoot[] {
    this.outdated = false;
    return [...this.#byRoot].flatMap(([root, old]) => {
      this.#byRoot.delete(root);
      return this.of(root) === old ? [] : root;
    });
  }

  forget(root: TreeRoot): void {
    this.#byRoot.delete(root);
  }

  keyframes(root: TreeRoot, name: string): readonly RuleText[] | undefined {
    const sheets = [...this.of(root.ownerDocument ?? root).sheets, ...this.of(root).sheets];
    return sheets.findLast(({ keyframes }) => keyframes.has(name))?.keyframes.get(name);
  }

  #read(root: TreeRoot): RuleSet {
    const sheets = sheetsOf(root, this.#viewport);
    const key = sheets.map(({ id }) => id).join();
    const known = this.#bySheets.get(key);
    if (known) return known;
    const rules = new RuleSet(sheets, this.#viewport);
    for (const [feature, remote] of rules.features) this.features.set(feature, remote || !!this.features.get(feature));
    return this.#bySheets.keep(key, rules);
  }
}
