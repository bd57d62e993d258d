import { version } from '../../package.json';
import { revealInvisible } from '../protocol/text';
import { parseArguments } from './arguments';
import type { Report } from './command';
import { helpFor } from './help';
import { causeOf, InputError } from './input-error';

interface Ending {
  readonly code: 0 | 1 | 2;
  readonly stdout: string;
  readonly stderr: string;
}

/** Text from a page or a manifest must not steer the terminal. */
const printable = (text: string): string => `${text.split('\n').map(revealInvisible).join('\n')}\n`;

const asJson = (data: object): string => `${JSON.stringify(data, null, 2)}\n`;

async function reportFor(args: string[]): Promise<Report> {
  const { name, command, operands, options } = parseArguments(args);
  if (options.version) return { text: version, data: { version } };
  if (options.help || !command) return { text: helpFor(name), data: { help: helpFor(name) } };
  const report = await (await command.load()).run(options, ...operands);
  return options.strict && report.warnings?.length ? { ...report, hasFindings: true } : report;
}

function endingOf({ hasFindings, text, data, warnings = [] }: Report, wantsJson: boolean): Ending {
  const code = hasFindings ? 1 : 0;
  if (wantsJson) return { code, stdout: asJson({ ok: !hasFindings, ...data, warnings }), stderr: '' };
  return { code, stdout: printable(text), stderr: warnings.map((line) => printable(`warning: ${line}`)).join('') };
}

function failureOf(error: unknown, wantsJson: boolean): Ending {
  const message = causeOf(error);
  if (!wantsJson) return { code: 2, stdout: '', stderr: printable(`kscreen: ${message}`) };
  const place = error instanceof InputError ? error.place : {};
  return { code: 2, stdout: asJson({ ok: false, error: { message, ...place } }), stderr: '' };
}

/** Runs the `kscreen` command as this process, and ends the process. */
export async function runProcess(): Promise<void> {
  const args = process.argv.slice(2);
  const wantsJson = args.includes('--json');
  const { stdout, stderr } = process;
  // Taken now, because both are replaced while a user's code runs.
  const write = stdout.write.bind(stdout);
  const exit = process.exit.bind(process);
  // What a user's module or page prints must not get into the command's own output.
  stdout.write = stderr.write.bind(stderr);
  // A reader such as `head` may close the pipe early.
  stdout.on('error', () => undefined);

  const ending = await new Promise<Report>((resolve, reject) => {
    // Left to Node, the first would exit with 1, which means findings, and the second with 0.
    process.on('uncaughtException', reject);
    process.once('beforeExit', () => reject(new Error('The module or page waits for something that never happens.')));
    reportFor(args).then(resolve, reject);
  }).then(
    (report) => endingOf(report, wantsJson),
    (error: unknown) => failureOf(error, wantsJson),
  );
  await new Promise((flushed) => stderr.write(ending.stderr, flushed));
  await new Promise((flushed) => write(ending.stdout, flushed));
  // A user's module may have left a timer or a socket open.
  exit(ending.code);
}
