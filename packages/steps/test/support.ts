// Gives each test a folder for its artefacts and a quiet terminal, and closes its sessions.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { currentSession, KButton, KEditText, KScreen, KTextView, withId } from 'kscreen';
import { launch } from 'kscreen/headless';
import { watch, type TestRecord } from '@kscreen/steps';

class Page extends KScreen {
  title = new KTextView(withId('title'));
  password = new KEditText(withId('password'));
  go = new KButton(withId('go'));
}

export const QUICK = { timeout: 0 };

export async function open(script = '') {
  const html = `<h1 id="title">Hello</h1><input id="password" type="password"><button id="go">Go</button>
    <script>{ const title = document.getElementById('title'), go = document.getElementById('go'); ${script} }</script>`;
  const app = await launch({ html, runScripts: true, timeout: 15_000 });
  return { app, ...app.screen(Page) };
}

/** What the current test's runs have left. */
export const seen = { folder: '', printed: '', warnings: [] as string[], tests: [] as TestRecord[] };

const environment = { ...process.env };
watch({ onTestEnd: (test) => void seen.tests.push(test) });

beforeEach(() => {
  Object.assign(seen, {
    folder: mkdtempSync(path.join(tmpdir(), 'kscreen-steps-')),
    printed: '',
    warnings: [],
    tests: [],
  });
  process.env = {
    ...environment,
    KSCREEN_ARTEFACTS: seen.folder,
    KSCREEN_RESULTS: '',
    KSCREEN_STEPS: '',
    NO_COLOR: '1',
  };
  jest.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((seen.printed += text)));
  jest.spyOn(console, 'log').mockImplementation(() => {});
  jest.spyOn(process, 'emitWarning').mockImplementation((text) => void seen.warnings.push(String(text)));
});

afterEach(async () => {
  jest.useRealTimers();
  jest.restoreAllMocks();
  rmSync(seen.folder, { recursive: true });
  while (currentSession()) await currentSession()!.close();
});

export async function failureOf(work: PromiseLike<unknown>) {
  return work.then(
    () => Promise.reject(new Error('It passed, and it should have failed.')),
    (error) => error,
  );
}

/** `1 Name: passed`, for each step at any depth. */
export const outline = ({ steps }: Pick<TestRecord, 'steps'>): string[] =>
  steps.flatMap((step) => [`${step.number} ${step.name}: ${step.status}`, ...outline(step)]);

/** Each file under a folder, by its path from there. */
export function filesIn(folder: string): Record<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  const files = names.filter((name) => statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(path.join(folder, name), 'utf8')]));
}

export const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
