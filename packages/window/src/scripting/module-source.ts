// Takes the `import` and `export` syntax out of a module's text, and says what it meant. Only a lexer reads the text, so
// a large bundle costs a few milliseconds. Every line keeps its number.
import { type ExportSpecifier, type ImportSpecifier, ImportType, initSync, parse } from 'es-module-lexer';

/** The names by which the rewritten text reaches `import()` and `import.meta`. */
export const IMPORT = '__kscreenImport';
export const META = '__kscreenMeta';
const DEFAULT = '__kscreenDefault';

/** A name in another module, or with none its namespace, and what it is called here. */
type Binding = readonly [name: string | undefined, alias: string];

interface ModuleRequest {
  readonly specifier: string;
  /** What `with { type }` says. */
  readonly type?: string;
  readonly imports: readonly Binding[];
  readonly reexports: readonly Binding[];
  /** `export * from`. */
  readonly exportsAll: boolean;
}

export interface ModuleSource {
  readonly body: string;
  readonly requests: readonly ModuleRequest[];
  /** The variable behind each export. */
  readonly exports: ReadonlyMap<string, string>;
}

type Edit = readonly [start: number, end: number, text: string];

const GAP = String.raw`(?:\s|//.*\n|/\*(?:(?!\*/)[^])*\*/)*`;
const STRING = String.raw`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`;
const TOKEN = new RegExp(String.raw`//.*|/\*[^]*?\*/|${STRING}|[*{},]|[^\s*{},/"']+`, 'g');
const EXPORT_LIST = new RegExp(String.raw`export${GAP}\{(?://.*\n|/\*[^]*?\*/|${STRING}|[^}])*\}`, 'y');
const EMPTY_EXPORT = new RegExp(String.raw`\bexport\s*\{\s*\}(?!\s*from\s*["'])`, 'g');
const UNNAMED = new RegExp(
  String.raw`${GAP}(?:(?:async[ \t]+)?function${GAP}\*?${GAP}(?=\()|class(?=${GAP}(?:\{|extends\b)))`,
  'y',
);

function lengthAt(pattern: RegExp, source: string, index: number): number | undefined {
  pattern.lastIndex = index;
  return pattern.exec(source)?.[0].length;
}

function lex(source: string): ReturnType<typeof parse> {
  initSync();
  return parse(source);
}

function applyEdits(source: string, edits: Edit[]): string {
  let done = 0;
  const pieces = edits
    .sort(([a], [b]) => a - b)
    .map(([start, end, text]) => {
      const piece = source.slice(done, start) + text + source.slice(start, end).replace(/[^\n]+/g, '');
      done = end;
      return piece;
    });
  return pieces.join('') + source.slice(done);
}

/** Reads what stands between `import` or `export` and `from`. The alias of a bare `*` is empty. */
function bindingsIn(clause: string): Binding[] {
  const tokens = (clause.match(TOKEN) ?? []).filter((token) => !token.startsWith('/')).slice(0, -1);
  const bindings: Binding[] = [];
  const unquoted = (token: string): string => (/^["']/.test(token) ? token.slice(1, -1) : token);
  for (let index = 0, isInBraces = false; index < tokens.length; index++) {
    const token = tokens[index]!;
    isInBraces ||= token === '{';
    if (/^[{},]$/.test(token)) continue;
    const alias = tokens[index + 1] === 'as' ? unquoted(tokens[(index += 2)]!) : undefined;
    if (token === '*') bindings.push([undefined, alias ?? '']);
    else bindings.push(isInBraces ? [unquoted(token), alias ?? unquoted(token)] : ['default', token]);
  }
  return bindings;
}

function requestOf(source: string, { n, s, ss, at }: ImportSpecifier): ModuleRequest {
  const bindings = bindingsIn(source.slice(ss + 'import'.length, s - 1));
  const isExport = source.startsWith('export', ss);
  const exportsAll = bindings[0]?.[0] === undefined && bindings[0]?.[1] === '';
  return {
    specifier: n!,
    type: at?.find(([key]) => key === 'type')?.[1],
    imports: isExport ? [] : bindings,
    reexports: isExport && !exportsAll ? bindings : [],
    exportsAll,
  };
}

function editsOfExport(source: string, { ss, e, n, ln }: ExportSpecifier): Edit[] {
  const list = lengthAt(EXPORT_LIST, source, ss);
  if (list !== undefined) return [[ss, ss + list, ';']];
  if (n !== 'default') return [[ss, ss + 'export'.length, ';']];
  // A declaration stays one, so that a function is still hoisted.
  const head = lengthAt(UNNAMED, source, e);
  if (head === undefined) return [[ss, e, ln ? ';' : `;const ${DEFAULT} =`]];
  return [
    [ss, e, ';'],
    [e + head, e + head, ` ${DEFAULT}`],
  ];
}

const editOfCall = ({ ss }: ImportSpecifier, callee: string): Edit => [ss, ss + 'import'.length, callee];

/** For a classic script: has each `import()` call `callee` instead. */
export function redirectImports(source: string, callee: string): string {
  if (!/\bimport\s*[(/]/.test(source)) return source;
  try {
    const calls = lex(source)[0].filter(({ t }) => t === ImportType.Dynamic);
    return applyEdits(
      source,
      calls.map((call) => editOfCall(call, callee)),
    );
  } catch {
    // V8 has the better words for what is wrong with it.
    return source;
  }
}

export function readModule(source: string): ModuleSource {
  // The lexer does not tell where an `export {}` is. It does of this, which is as long, and leaves a string a string.
  const [imports, exported] = lex(source.replace(EMPTY_EXPORT, (found) => 'import""'.padEnd(found.length)));
  const edits = new Map<number, Edit[]>();
  const requests: ModuleRequest[] = [];
  for (const entry of imports) {
    const { t, ss, se } = entry;
    const emptyExport = lengthAt(EXPORT_LIST, source, ss);
    if (t === ImportType.Dynamic) edits.set(ss, [editOfCall(entry, IMPORT)]);
    else if (t === ImportType.ImportMeta) edits.set(ss, [[entry.s, entry.e, META]]);
    else if (entry.n === '' && emptyExport) edits.set(ss, [[ss, ss + emptyExport, ';']]);
    else if (t === ImportType.Static) {
      requests.push(requestOf(source, entry));
      edits.set(ss, [[ss, se, ';']]);
    }
  }
  const own = exported.filter(({ ss }) => !edits.has(ss));
  const exports = new Map<string, string>();
  for (const entry of own) {
    if (!edits.has(entry.ss)) edits.set(entry.ss, editsOfExport(source, entry));
    const isUnnamed = edits.get(entry.ss)!.some(([, , text]) => text.includes(DEFAULT));
    exports.set(entry.n, isUnnamed ? DEFAULT : (entry.ln ?? entry.n));
  }
  return { body: applyEdits(source, [...edits.values()].flat()).replace(/^#!/, '//'), requests, exports };
}
