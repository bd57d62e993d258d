import fc from 'fast-check';
import { loadManifest, type Manifest, toManifest } from 'kscreen';
import ts from 'typescript';
import { scale } from '../../../tooling/scale';
import { moduleFor } from '../../src/cli/generating/module';
import { differences } from '../../src/manifest/differences';
import { manifests } from './arbitraries';
import { read, VERSION_1 } from './support';

const SETTINGS = { seed: 6, numRuns: scale(10, 60) };

/** Class fields are defined under ES2022, and assigned under ES2020. */
function exportsOf(manifest: Manifest, target = ts.ScriptTarget.ES2022) {
  const compilerOptions = { target, module: ts.ModuleKind.CommonJS };
  const { outputText, diagnostics } = ts.transpileModule(moduleFor(manifest), {
    compilerOptions,
    reportDiagnostics: true,
  });
  expect(diagnostics).toEqual([]);
  const exports = {};
  new Function('exports', 'require', outputText)(exports, require);
  return exports;
}

test('loading a manifest and exporting it gives the same manifest', () => {
  fc.assert(
    fc.property(manifests, (manifest) => {
      const again = toManifest(loadManifest(manifest)).manifest;
      expect(again).toEqual(manifest);
      expect(differences(manifest, again)).toEqual([]);
    }),
    SETTINGS,
  );
});

test('generating code and exporting it gives the same manifest', () => {
  const targets = fc.constantFrom(ts.ScriptTarget.ES2022, ts.ScriptTarget.ES2020);
  fc.assert(
    fc.property(manifests, targets, (manifest, target) => {
      expect(toManifest(exportsOf(manifest, target)).manifest).toEqual(manifest);
    }),
    SETTINGS,
  );
});

// This one has no size, so the full run does not repeat it.
scale(test, test.skip)('generated code reads as a person would write it', () => {
  const version1: Manifest = JSON.parse(read(VERSION_1));
  expect(toManifest(exportsOf(version1)).manifest).toEqual(version1);
  const code = moduleFor(version1);
  expect(code).toContain(
    "export class Bank extends KScreen {\n  static frame = withId('bank');\n\n  code = new KEditText(withHint('Code'));\n}",
  );
  expect(code).toContain("  billing = new Address(withId('billing'));\n  city = this.billing.city;\n");
  expect(code).toContain("new KButton(withRole('tab', 'Card'))");
  expect(code.match(/\$match: '\w+'/g)).toEqual(["$match: 'custom'"]);
});
