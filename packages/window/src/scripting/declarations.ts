// Finds the top-level names of a classic script. V8 is asked, since it parses many times faster than a library can: the
// script is started in an empty realm, which declares its names, and is stopped before its first statement.
import vm from 'node:vm';
import { compile, withAddress } from './evaluate';

export interface Declarations {
  readonly isStrict: boolean;
  /** Those of `var` and `function`. */
  readonly variables: readonly string[];
  /** Those of `let`, `const` and `class`. */
  readonly lexicals: readonly string[];
}

const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const DIRECTIVE = /(["'])((?:(?!\1)[^\\\n])*)\1[ \t]*(?:;|(?=[\r\n/]|$))/y;
/** What can stand before a name that is being declared, and the name. */
const CANDIDATE = /(?:\b(?:let|const|class)\s|[,{[:\n]|\.\.\.|\*\/)[ \t]*(?=([\p{ID_Start}$_][\p{ID_Continue}$]*))/gu;
const RESERVED = new Set(
  `break case catch class const continue debugger default delete do else enum export extends false finally for function if
  import in instanceof new null return super switch this throw true try typeof var void while with`.split(/\s+/),
);

/** Empties the realm, so that all it has afterwards is the script's. */
const EMPTYING = 'for (const name of Object.getOwnPropertyNames(this)) delete this[name];';

function hasUseStrict(source: string): boolean {
  for (let index = 0; ; index = DIRECTIVE.lastIndex) {
    TRIVIA.lastIndex = index;
    DIRECTIVE.lastIndex = index + TRIVIA.exec(source)![0].length;
    const directive = DIRECTIVE.exec(source)?.[2];
    if (directive === undefined || directive === 'use strict') return directive !== undefined;
  }
}

/** A realm does not list its lexical names. But they alone throw on `typeof`, as they have no value yet. */
function lexicalsIn(realm: vm.Context, source: string): string[] {
  if (!/\b(let|const|class)\b/.test(source)) return [];
  const candidates = new Set(Array.from(source.matchAll(CANDIDATE), ([, name]) => name!));
  const probes = [...candidates].map((name) =>
    RESERVED.has(name) ? '' : `try { typeof ${name} } catch { this.push("${name}") }`,
  );
  return [...(vm.runInContext(`(function () { ${probes.join('')} return this }).call([])`, realm) as string[])];
}

/** The script, behind a statement that throws in an empty realm and does nothing in a window. */
export const stoppable = (source: string, isStrict: boolean): string =>
  `${isStrict ? '"use strict";' : ''}this.document.defaultView.document;${source}`;

const found = new WeakMap<vm.Script, Declarations>();

function findIn(script: vm.Script, source: string, isStrict: boolean): Declarations {
  const realm = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  vm.runInContext(EMPTYING, realm);
  const lasting = Object.getOwnPropertyNames(realm);
  try {
    script.runInContext(realm, { displayErrors: false });
  } catch {
    // It has declared its names by now.
  }
  const variables = Object.getOwnPropertyNames(realm).filter((name) => !lasting.includes(name));
  return { isStrict, variables, lexicals: lexicalsIn(realm, source) };
}

export function declarationsOf(source: string, address: string | undefined): Declarations {
  const isStrict = hasUseStrict(source);
  const mayDeclare = /\b(var|function|let|const|class)\b/.test(source);
  const script = mayDeclare && compile(withAddress(stoppable(source, isStrict), address));
  // A syntax error is thrown in the page's own realm, when the script is run.
  if (!script) return { isStrict, variables: [], lexicals: [] };
  if (!found.has(script)) found.set(script, findIn(script, source, isStrict));
  return found.get(script)!;
}
