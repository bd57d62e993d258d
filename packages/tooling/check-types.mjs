// Usage: node check-types.mjs TSCONFIG. As `tsc -p`, but checks only the project's own files. The source that they
// import is left to `npm run typecheck`.
import ts from 'typescript';

const host = { ...ts.sys, getCanonicalFileName: (name) => name, getNewLine: () => '\n' };

function finish(faults) {
  process.stdout.write(ts.formatDiagnostics(faults, host));
  process.exit(faults.length > 0 ? 1 : 0);
}

const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(process.argv[2], undefined, {
  ...host,
  onUnRecoverableConfigFileDiagnostic: (fault) => finish([fault]),
});
const program = ts.createProgram(fileNames, options);
const faultsIn = (file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
finish([...errors, ...fileNames.flatMap((name) => faultsIn(program.getSourceFile(name)))]);
