import { matchesMedia } from '../css/conditions';
import type { Selector } from '../css/selector';
import type { CompiledSheet, StyleRule } from '../css/sheet-compiler';
import type { Subject } from '../css/subject';
import type { Viewport } from '../rendering';

/** One selector of a rule, with its rank in the cascade. */
export interface Entry {
  /** Unique in the process, and rising in source order within a rule set. */
  readonly id: number;
  readonly selector: Selector;
  readonly rule: StyleRule;
  readonly layer: number;
}

let lastId = 0;

/** Layers from weakest to strongest: each after its own sublayers, and rules outside any layer last. */
function rankLayers(sheets: readonly CompiledSheet[]): string[] {
  const mentioned = sheets.flatMap(({ layers }) => layers).map((layer) => layer.split('.'));
  const paths = new Set(mentioned.flatMap((parts) => parts.map((_, end) => parts.slice(0, end + 1).join('.'))));
  const below = (parent: string): string[] => [
    ...[...paths].filter((path) => path && path.slice(0, path.lastIndexOf('.')) === parent).flatMap(below),
    parent,
  ];
  return below('');
}

/** The rules of one tree that apply at one viewport size, indexed so that an element meets few of them. */
export class RuleSet {
  readonly id = ++lastId;
  readonly sheets: readonly CompiledSheet[];
  /** Each `.class`, `#id` and `[attribute` that is tested, and whether on an element other than the subject. */
  readonly features = new Map<string, boolean>();
  readonly #byKey = new Map<string, Entry[]>();
  readonly #byClass = new Map<string, Entry[]>();
  readonly #byAttribute = new Map<string, Entry[]>();

  constructor(sheets: readonly CompiledSheet[], viewport: Viewport) {
    this.sheets = sheets;
    const layers = rankLayers(sheets);
    for (const rule of sheets.flatMap(({ rules }) => rules)) {
      if (!rule.media.every((query) => matchesMedia(query, viewport))) continue;
      for (const selector of rule.selectors) {
        this.#add({ id: ++lastId, selector, rule, layer: layers.indexOf(rule.layer) });
      }
    }
  }

  #add(entry: Entry): void {
    const { keys, features, pseudoElement } = entry.selector;
    if (!['', 'before', 'after', 'slotted', 'part'].includes(pseudoElement)) return;
    for (const [feature, remote] of features) this.features.set(feature, remote || !!this.features.get(feature));
    for (const key of keys.length > 0 ? keys : ['*']) {
      const index = key.startsWith('.') ? this.#byClass : key.startsWith('[') ? this.#byAttribute : this.#byKey;
      const name = index === this.#byKey ? key : key.slice(1);
      if (!index.get(name)?.push(entry)) index.set(name, [entry]);
    }
  }

  /** Visits the entries that may match. One with several keys may be visited once for each. */
  forCandidates({ tag, id, classes, element }: Subject, visit: (entry: Entry) => void): void {
    this.#byKey.get('*')?.forEach(visit);
    this.#byKey.get(tag)?.forEach(visit);
    if (id) this.#byKey.get(`#${id}`)?.forEach(visit);
    for (const name of classes) this.#byClass.get(name)?.forEach(visit);
    if (this.#byAttribute.size === 0) return;
    for (const name of element.getAttributeNames()) this.#byAttribute.get(name.toLowerCase())?.forEach(visit);
  }
}
