// Real runners, each in a process of its own. One that a timer keeps alive is killed, and so fails.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const PROJECTS = path.join(__dirname, 'projects');
export const TIMEOUT = 180_000;

export function node(cwd: string, args: string[], variables = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    timeout: TIMEOUT,
    env: { ...process.env, NO_COLOR: '1', ...variables },
  });
  return { status, stdout, output: stdout + stderr };
}

export const binOf = (name: string, file: string) =>
  path.join(path.dirname(require.resolve(`${name}/package.json`)), file);

/** The tests in a JSON report of Jest's or Vitest's. */
export const testsIn = (report: string) => JSON.parse(report).testResults.flatMap((file) => file.assertionResults);

/** Each test is named `passes: …`, or `fails: ` and a part of its one message. */
export function expectAsNamed(tests) {
  for (const { title, status, failureMessages } of tests) {
    if (title.startsWith('passes: ')) {
      // Vitest keeps the messages of attempts before the one that passed.
      expect({ title, status, why: status === 'passed' || failureMessages }).toEqual({
        title,
        status: 'passed',
        why: true,
      });
    } else {
      const messages = [expect.stringContaining(title.replace('fails: ', ''))];
      expect({ title, status, failureMessages }).toEqual({ title, status: 'failed', failureMessages: messages });
    }
  }
}
