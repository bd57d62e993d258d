import type { Session } from '../../index';
import { kindOf as specOfItem } from '../../lists/item';
import { setupOf } from '../../lists/options';
import { makeRow } from '../../lists/row';
import { type Field, fieldsOf, isGroup, type Manifest, segmentOf, type ViewField } from '../../manifest/format';
import { loadManifest } from '../../manifest/load';
import { PAGER_KIND } from '../../manifest/kinds';
import { anyOf, hasDescendant, isVisible } from '../../matchers/table';
import { count } from '../../protocol/text';
import { stateOf } from '../../views/node';
import type { KScreen } from '../../views/screen';
import { type Fault, faultOf, fits, kindFaultOf, unclaimedLike } from './probes';

export const DEFAULT_ROWS = 100;

export interface Finding extends Omit<Fault, 'code'> {
  readonly path: string;
}

export interface Verdict {
  /** By the manifest's entry, so that a field of a row has one finding, at the first row that fails. */
  readonly findings: ReadonlyMap<object, Finding>;
  /** What could not be looked at, though nothing need be wrong with it. */
  readonly skipped: readonly string[];
  /** How many of the manifest's fields were looked for. */
  readonly checked: number;
}

async function withCandidate(
  fault: Fault,
  view: object,
  { kind }: ViewField,
  siblings: readonly Field[],
): Promise<Fault> {
  if (fault.problem !== 'missing' || fault.nearest) return fault;
  const others = siblings.flatMap((field) => ('matcher' in field ? field.matcher : []));
  const nearest = await unclaimedLike(view, kind, others);
  return nearest
    ? { ...fault, nearest, details: [...fault.details, 'Nearest that no other field finds:', `  ${nearest}`] }
    : fault;
}

class Checker {
  readonly findings = new Map<object, Finding>();
  readonly skipped = new Map<object, string>();
  readonly checked = new Set<Field>();
  /** The item classes of which a row has been seen. */
  readonly seen = new Set<object>();

  constructor(private readonly rows: number) {}

  #report(entry: object, path: string, { code, ...fault }: Fault): void {
    if (!this.findings.has(entry)) this.findings.set(entry, { path, ...fault });
  }

  async screen(entry: { fields: readonly Field[]; optional?: true }, screen: object, path: string): Promise<void> {
    const fault = stateOf(screen).steps.length > 0 ? await faultOf(screen) : undefined;
    if (!fault) return this.#fields(entry.fields, screen, path);
    if (entry.optional && fault.problem === 'missing') return;
    const fields = entry.fields.map(({ name }) => `${path}.${name}`).join(', ');
    const details = [...fault.details, ...(fields ? [`So these were not looked for: ${fields}`] : [])];
    this.#report(entry, path, { ...fault, details });
  }

  async #fields(fields: readonly Field[], owner: object, path: string, holder?: Field['kind']): Promise<void> {
    for (const field of fields) {
      const [part, at] = [Reflect.get(owner, field.name) as object, path + segmentOf(field.name, holder)];
      if (isGroup(field)) await this.#fields(field.fields, part, at, field.kind);
      else if (field.kind === 'KScreen') await this.screen(field, part, at);
      else if (field.kind !== 'shortcut' && !this.findings.has(field)) await this.#view(field, part, at, fields);
    }
  }

  async #view(field: ViewField, view: object, path: string, siblings: readonly Field[]): Promise<void> {
    this.checked.add(field);
    const fault = (await faultOf(view)) ?? (await kindFaultOf(view, field.kind));
    if (fault?.problem === 'missing' && field.optional) return;
    if (fault) return this.#report(field, path, await withCandidate(fault, view, field, siblings));
    await this.#fields(fieldsOf(field), view, path);
    const [first] = field.items ?? [];
    if (!first) return;
    if (field.kind !== PAGER_KIND && (await fits(view, isVisible()))) return this.#rows(field, view, path);
    const why = field.kind === PAGER_KIND ? 'shows its pages only when it is turned' : 'is hidden';
    if (first.fields.length > 0) this.skipped.set(first, `${path} ${why}, so the fields in it were not checked.`);
  }

  async #rows(field: ViewField, list: object, path: string): Promise<void> {
    const classes = setupOf(list)?.items ?? [];
    const kinds = (field.items ?? []).map((item, index) => ({ item, Item: classes[index] }));
    let position = 0;
    rows: for (; position < this.rows; position++) {
      for (const [index, { item, Item }] of kinds.entries()) {
        const row = makeRow({ list, name: 'check', pick: { position }, Item });
        const fault = await faultOf(row);
        if (fault?.code === 'ROW_NOT_FOUND') break rows;
        if (fault?.code === 'WRONG_ROW_KIND' && index < kinds.length - 1) continue;
        if (fault) return this.#report(item, `${path}[${position}]`, fault);
        this.seen.add(item);
        await this.#fields(item.fields, row, `${path}[${position}]`);
        break;
      }
    }
    for (const { item, Item } of kinds) {
      const inner = Item ? specOfItem(Item).fields.map(({ matcher }) => matcher) : [];
      // With no row, what is in the list is a message, unless it has the fields of a row.
      if (position === 0 && item.root && inner.length > 0 && (await fits(list, hasDescendant(anyOf(...inner))))) {
        const fault = await faultOf(list, item.root);
        if (fault?.problem === 'missing') return this.#report(item, `${path}[0]`, fault);
      }
      const rows = position === 0 ? 'no rows' : `no ${item.type} among ${count(position, 'row')}`;
      this.skipped.set(item, `${path} has ${rows}, so the fields of ${item.type ?? 'its rows'} were not checked.`);
    }
  }
}

/** Looks once for every field of a manifest, and for the fields of each list's first `rows` rows. */
export async function checkScreens(manifest: Manifest, session: Session, rows: number): Promise<Verdict> {
  const classes = loadManifest<Record<string, new () => KScreen>>(manifest);
  const checker = new Checker(rows);
  for (const entry of manifest.screens) {
    await checker.screen(entry, session.screen(classes[entry.name] as new () => KScreen), entry.name);
  }
  const skipped = [...checker.skipped].flatMap(([item, reason]) => (checker.seen.has(item) ? [] : reason));
  return { findings: checker.findings, skipped, checked: checker.checked.size };
}
