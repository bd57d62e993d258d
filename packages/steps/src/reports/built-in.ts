import { demand } from '../errors';
import type { Watcher } from '../run/watchers';
import { allureResults } from './allure';
import { sweepProgress } from './progress';
import { stepTree } from './terminal';

const WHEN = ['failed', 'always', 'never'];

/** The reports that the environment asks for. It is read at the start of each run. */
export function builtInReports(): Watcher[] {
  const when = process.env.KSCREEN_STEPS || 'failed';
  demand(WHEN.includes(when), 'KSCREEN_STEPS', `one of ${WHEN.join(', ')}`, when);
  const results = process.env.KSCREEN_RESULTS;
  return [
    ...(when === 'never' ? [] : [stepTree(when === 'always')]),
    ...(when !== 'never' && process.stderr.isTTY && process.env.TERM !== 'dumb' ? [sweepProgress()] : []),
    ...(results ? [allureResults(results)] : []),
  ];
}
