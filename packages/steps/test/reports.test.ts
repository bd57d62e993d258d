import assert from 'node:assert';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import { device } from 'kscreen';
import { after, flakySafely, run, step, testLogger } from '@kscreen/steps';
import { sweepProgress } from '../src/reports/progress';
import { failureOf, filesIn, open, QUICK, seen } from './support';

const savedNames = () => Object.keys(filesIn(seen.folder)).map((name) => path.basename(name));

/** Turns Allure results on, and gives the function that reads them. */
function allure() {
  const folder = (process.env.KSCREEN_RESULTS = path.join(seen.folder, 'results'));
  return () => {
    const files = filesIn(folder);
    const names = Object.keys(files).filter((name) => name.endsWith('-result.json'));
    return { files, results: names.map((name) => JSON.parse(files[name])).sort((a, b) => a.start - b.start) };
  };
}

async function failingRun() {
  const { title } = await open("console.log('app started')");
  return failureOf(
    run(async () => {
      await step('Greets', () => title.hasText('Hello'));
      await step('Leaves', async () => {
        testLogger.warn('About to fail');
        await step('Says goodbye', () => title.hasText('Bye', QUICK));
      });
    }),
  );
}

describe('the terminal', () => {
  test('tree', async () => {
    await failingRun();
    const tree = seen.printed.replace(/[\d.]+ m?s\)/g, 'time)').replace(/:\d+:\d+/, '');
    expect(tree.replace(seen.tests[0].artefactFolder!, 'folder').split('\n')).toEqual([
      '✗ the terminal tree (linkedom, time)',
      '  ✓ 1 Greets (time)',
      '  ✗ 2 Leaves (time)',
      '    warn: About to fail',
      '    ✗ 2.1 Says goodbye (time)',
      `      ✗ Page.title.hasText("Bye") ${path.relative('.', __filename)}`,
      '  Artefacts: folder',
      '',
      '',
    ]);
  });

  test('is quiet for a passing run unless asked', async () => {
    await run(() => step('Quiet', () => testLogger.info('hush')));
    expect(seen.printed).toBe('');
    process.env.KSCREEN_STEPS = 'always';
    await run(() => step('Loud', () => {}));
    expect(seen.printed).toContain('✓ 1 Loud');
    process.env.KSCREEN_STEPS = 'alway';
    await expect(run(() => {})).rejects.toThrow('KSCREEN_STEPS needs one of failed, always, never');
  });

  test('has colour unless NO_COLOR is set, and takes no orders from a name', async () => {
    Object.assign(process.env, { KSCREEN_STEPS: 'always', FORCE_COLOR: '1' });
    await run(() => step('Wipe\x1b[2J\nit', () => {}));
    expect(seen.printed).toContain('✓ 1 Wipe\\u001b[2J it');
    expect(seen.printed).not.toContain('\x1b');
    delete process.env.NO_COLOR;
    await run(() => {});
    expect(seen.printed).toContain('\x1b[32m✓');
  });

  test('shows the progress of a sweep once it is long, and wipes it', async () => {
    const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
    const [progress, call] = [sweepProgress(), { title: 'Notes.list.getSize()' } as never];
    progress.onCallStart!(call);
    await flakySafely(() => (progress.onProgress!(call, 4_200), expect(write).toHaveBeenCalled()), { timeout: 30_000 });
    progress.onCallEnd!(call, { passed: true, duration: 1 });
    expect(write.mock.calls.flat()).toEqual(['\r\x1b[2K4,200 rows seen by Notes.list.getSize()', '\r\x1b[2K']);
  });
});

describe('artefacts', () => {
  test('a failure saves a picture, the hierarchy and the console, once', async () => {
    await failingRun();
    expect(filesIn(seen.tests[0].artefactFolder!)).toEqual({
      '1-failure.console.txt': expect.stringContaining('app started'),
      '1-failure.hierarchy.txt': expect.stringContaining('Hello'),
      '1-failure.picture.svg': expect.stringContaining('<svg'),
    });
  });

  test('they show the page that failed, before the clean-up', async () => {
    const first = await open("title.textContent = 'First page'");
    await open();
    await failureOf(after(() => first.app.close()).run(() => first.title.hasText('Bye', QUICK)));
    expect(filesIn(seen.tests[0].artefactFolder!)['1-failure.hierarchy.txt']).toContain('First page');
  });

  test('a passing run saves only what it names, and a name is never a path', async () => {
    await open();
    await run('../../up', () => device.screenshots.take(`../$(größe)/${'x'.repeat(400)}`));
    const stem = `1-größe-${'x'.repeat(44)}`;
    expect(savedNames()).toEqual([`${stem}.console.txt`, `${stem}.hierarchy.txt`, `${stem}.picture.svg`]);
    expect(path.dirname(seen.tests[0].artefactFolder!)).toBe(seen.folder);
  });

  test('they can be turned off', async () => {
    process.env.KSCREEN_ARTEFACTS = 'off';
    await failingRun();
    expect(seen.tests[0].artefactFolder).toBeUndefined();
  });

  test("a failure to write them, or to capture them, never hides the test's own", async () => {
    const file = path.join(seen.folder, 'file');
    writeFileSync(file, '');
    Object.assign(process.env, { KSCREEN_ARTEFACTS: file, KSCREEN_RESULTS: file });
    expect((await failingRun()).code).toBe('ASSERTION_FAILED');
    const { app, title } = await open();
    jest.spyOn(app, 'capture').mockRejectedValue(new Error('no camera'));
    expect((await failureOf(run(() => title.hasText('Bye', QUICK)))).code).toBe('ASSERTION_FAILED');
    expect(seen.warnings.join('\n')).toMatch(/to save artefacts[^]*in a watcher[^]*no camera/);
  });

  test.each([
    ['expect', (secret) => expect(secret).toBe('other')],
    ['assert', (secret) => assert.deepStrictEqual({ secret }, {})],
    ['a cause', (secret) => Promise.reject(new Error('outer', { cause: new Error(secret) }))],
  ])('a password appears nowhere, even when %s shows it', async (_, fail) => {
    const secret = 'hunter2hunter2';
    allure();
    const { app, password } = await open(`const field = document.getElementById('password');
      field.addEventListener('input', () => console.log((title.textContent = field.value)));`);
    const error = await failureOf(
      after(() => app.close()).run(`As ${secret}`, async () => {
        await step(`Type ${secret}`, async () => {
          testLogger.info(secret);
          await password.typeText(secret);
          await device.screenshots.take(secret);
          await fail(secret);
        });
      }),
    );
    const everything = JSON.stringify([filesIn(seen.folder), seen.printed, inspect(error, { depth: 9 })]);
    expect(everything).toContain('1 Type •••');
    expect(everything).not.toContain('hunter2');
  });
});

describe('Allure results', () => {
  test("hold nested steps, the calls in each with the caller's line, and attachments", async () => {
    const read = allure();
    await failingRun();
    const { results, files } = read();
    const line = [{ name: 'line', value: expect.stringMatching(/reports\.test\.ts:\d+:\d+$/) }];
    expect(results).toMatchObject([
      {
        status: 'failed',
        statusDetails: { message: expect.stringContaining('Step: 2 Leaves > 2.1 Says goodbye') },
        steps: [
          { name: '1 Greets', status: 'passed', steps: [{ name: 'Page.title.hasText("Hello")', parameters: line }] },
          {
            name: '2 Leaves',
            steps: [{ name: 'warn: About to fail' }, { name: '2.1 Says goodbye', status: 'failed' }],
          },
        ],
      },
    ]);
    const { attachments } = results[0].steps[1].steps[1];
    expect(attachments.map(({ name }) => name)).toEqual(['failure: picture', 'failure: hierarchy', 'failure: console']);
    expect(files[attachments[2].source]).toContain('app started');
  });

  test('tell a fault from a failure, and the runs of one test apart', async () => {
    const read = allure();
    await failureOf(run(() => JSON.parse('{')));
    await run(() => {});
    const { results } = read();
    expect(results.map(({ status }) => status).sort()).toEqual(['broken', 'passed']);
    expect(results[0].historyId).not.toBe(results[1].historyId);
  });

  test('shorten a long loop, but keep its failure', async () => {
    const read = allure();
    const { title } = await open();
    await failureOf(
      run(async () => {
        for (let at = 0; at <= 210; at++) await title.hasText(at < 210 ? 'Hello' : 'Bye', QUICK);
      }),
    );
    const names = read().results[0].steps.map(({ name }) => name);
    expect(names.slice(200)).toEqual(['Page.title.hasText("Bye")', 'Passing calls not listed: 10']);
  });
});
