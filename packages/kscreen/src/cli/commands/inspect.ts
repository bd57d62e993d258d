import path from 'node:path';
import type { Field, Manifest } from '../../manifest/format';
import { viewKinds } from '../../manifest/kinds';
import { SCREEN_NAME } from '../../manifest/schema';
import type { Outline } from '../../protocol/outline';
import { quote } from '../../protocol/text';
import { currentCore } from '../../session/controls';
import { checkScreens, DEFAULT_ROWS, type Finding } from '../checking/check-screens';
import type { Options, Report } from '../command';
import { deliver } from '../files/deliver';
import { isIdentifier } from '../generating/literals';
import { moduleFor } from '../generating/module';
import { warningsOfEmptyLists } from '../inspecting/empty-lists';
import { findLists } from '../inspecting/lists';
import { camelCase, capitalised, scaffoldFields } from '../inspecting/scaffold';
import { drawTree, markLists } from '../inspecting/tree';
import { InputError } from '../input-error';
import { type OpenPage, UNSCRIPTED, withPage } from '../pages/open-page';

/** A page that has not changed for this long is taken to be drawn. */
const QUIET_MS = 500;

async function readOutline(): Promise<Outline> {
  const kinds = Object.fromEntries(
    Object.entries(viewKinds).flatMap(([name, { typical }]) => (typical ? [[name, typical] as const] : [])),
  );
  const outcome = await currentCore('inspect').send('outline', { kinds });
  if (!outcome.ok) throw new Error(outcome.failure.summary);
  return outcome.value;
}

async function settledOutline({ session, patience }: OpenPage): Promise<Outline> {
  const deadline = performance.now() + patience;
  let outline = await readOutline();
  for (let changed = performance.now(); performance.now() < Math.min(deadline, changed + QUIET_MS);) {
    await session.pause(QUIET_MS / 4);
    const next = await readOutline();
    if (JSON.stringify(next) !== JSON.stringify(outline)) changed = performance.now();
    outline = next;
  }
  return outline;
}

/** Makes optional what some rows lack, makes a plain view of what is no such widget or list, and drops the rest. */
function mended(fields: readonly Field[], findings: ReadonlyMap<object, Finding>): Field[] {
  return fields.flatMap((field): Field | [] => {
    if (!('matcher' in field)) return field;
    const { name, matcher, items: [item] = [] } = field;
    const problem = findings.get(field)?.problem;
    if (problem === 'missing') return { ...field, optional: true };
    if (problem === 'wrong-kind' || (item && findings.has(item))) return { name, kind: 'KView', matcher };
    if (problem) return [];
    return item ? { ...field, items: [{ ...item, fields: mended(item.fields, findings) }] } : field;
  });
}

/** The outline shows only the rows that are drawn, so the guess is checked and mended until it passes. */
async function passingManifest(name: string, fields: readonly Field[], page: OpenPage): Promise<Manifest> {
  const manifest: Manifest = { version: 1, screens: [{ name, fields }] };
  const { findings } = await checkScreens(manifest, page.session, DEFAULT_ROWS);
  if (findings.size === 0) return manifest;
  const better = mended(fields, findings);
  if (JSON.stringify(better) !== JSON.stringify(fields)) return passingManifest(name, better, page);
  throw new Error(`No screen class fits the page: ${[...findings.values()][0]?.message}`);
}

function screenNameFor(source: string): string {
  const stem = capitalised(camelCase(path.parse(source.replace(/^\w+:\/\/[^/]*|[?#].*$/g, '')).name));
  return `${isIdentifier(stem) ? stem.replace(/Screen$/, '') : 'Main'}Screen`;
}

export async function run(options: Options, source: string): Promise<Report> {
  const { scaffold, out, name = screenNameFor(options.path ?? source) } = options;
  if (options.name !== undefined && !scaffold) throw new InputError('--name goes with --scaffold.');
  if (!SCREEN_NAME.test(name)) throw new InputError(`--name needs a class name, but got ${quote(name)}.`);
  const { warnings, ...product } = await withPage(source, options, async (page) => {
    if (page.isUnscripted) page.warnings.push(UNSCRIPTED);
    const outline = await settledOutline(page);
    const lists = findLists(outline);
    const { warnings } = page;
    if (!scaffold) {
      const data = { tree: markLists(outline, lists) };
      return { contents: `${drawTree(outline, lists)}\n`, what: 'the view tree', data, warnings };
    }
    const manifest = await passingManifest(name, scaffoldFields(outline, lists), page);
    warnings.push(...warningsOfEmptyLists(outline, lists));
    const contents = moduleFor(manifest);
    return { contents, what: name, data: { code: contents, manifest }, warnings };
  });
  return { ...deliver(out, { ...product, source }), warnings };
}
