import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { binOf, expectAsNamed, node, PROJECTS, testsIn, TIMEOUT } from './support';

const cwd = path.join(PROJECTS, 'vitest');
const scratch = mkdtempSync(path.join(tmpdir(), 'kscreen-vitest-'));
afterAll(() => rmSync(scratch, { recursive: true }));
jest.setTimeout(TIMEOUT);

describe.each(['vitest', 'vitest-4'])('the plugin under %s', (name) => {
  function vitest(args: string[], settings = {}) {
    const report = path.join(scratch, 'report.json');
    rmSync(report, { force: true });
    const reporters = ['--reporter=default', '--reporter=json', `--outputFile=${report}`];
    const run = node(cwd, [binOf(name, 'vitest.mjs'), 'run', ...reporters, ...args], {
      SETTINGS: JSON.stringify(settings),
    });
    expect(run.output).not.toMatch(/Unhandled|deprecated|Failed Suites|no style sheet/);
    return { ...run, tests: testsIn(readFileSync(report, 'utf8')) };
  }

  test('cleans up after each test, and fails those that it should, each at its line', () => {
    const { status, tests, output } = vitest(['lifecycle']);
    expect([status, tests.length]).toEqual([1, 21]);
    expectAsNamed(tests);
    const marked = readFileSync(path.join(cwd, 'lifecycle.case.mjs'), 'utf8')
      .split('\n')
      .flatMap((line, index) => (line.endsWith('// the failing line') ? [index + 1] : []));
    expect(marked).toHaveLength(6);
    for (const line of marked) expect(output).toMatch(new RegExp(`❯ .*lifecycle.case.mjs:${line}:\\d+\\n +\\d+\\|`));
    expect(output).not.toContain('+ Received');
  });

  test('applies imported styles, in its own window and on jsdom', () => {
    const { status, tests } = vitest(['styles', 'jsdom']);
    expect([status, tests.length]).toEqual([1, 21]);
    expectAsNamed(tests);
  });

  test.each([
    [[], { environmentOptions: { url: 'http://shop.test/' } }, { timeout: 30_000, url: 'http://shop.test/' }],
    [['--pool=threads'], { testTimeout: 7_000, environment: 'node' }, { timeout: 7_000, url: 'http://localhost/' }],
    [['--testTimeout=8000'], {}, { timeout: 8_000 }],
  ])('keeps to the flags %j and the settings %j', (args, settings, meta) => {
    expect(vitest(['settings', ...args], settings)).toMatchObject({ status: 0, tests: [{ meta }] });
  });
});
