/** The functions in which Jest, Node and Vitest evaluate a module. */
const LOADER = /^(requireModule|_execModule|Module\._compile|runModule)$/;
const ES_MODULE_LOADER = 'node:internal/modules/esm/module_job';
const DEPTH = 25;

const isLoader = (site: NodeJS.CallSite): boolean =>
  !site.isAsync() && (LOADER.test(site.getFunctionName() ?? '') || site.getFileName() === ES_MODULE_LOADER);

/** Whether the caller runs as part of a module's top-level code. */
export function isLoadingModule(): boolean {
  const { prepareStackTrace, stackTraceLimit } = Error;
  // The runner's own formatter reads source maps, which takes far longer.
  Error.prepareStackTrace = (_, sites) => sites.some(isLoader);
  Error.stackTraceLimit = DEPTH;
  const answer: unknown = new Error().stack;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return answer === true;
}
