import { differences } from '../../manifest/differences';
import { count, revealInvisible } from '../../protocol/text';
import type { Options, Report } from '../command';
import { readManifest } from '../files/read-manifest';

export async function run(_options: Options, before: string, after: string): Promise<Report> {
  const changes = differences(readManifest(before), readManifest(after));
  const breaking = changes.filter((change) => change.breaking);
  const lines = [...breaking, ...changes.filter((change) => !change.breaking)].map((change) =>
    revealInvisible(`${change.breaking ? 'BREAKING' : 'safe    '}  ${change.path}: ${change.message}`),
  );
  const verdict = `${breaking.length || 'none'} of which ${breaking.length > 1 ? 'break' : 'breaks'} consumers`;
  return {
    hasFindings: breaking.length > 0,
    text: changes.length > 0 ? `${lines.join('\n')}\n\n${count(changes.length, 'change')}, ${verdict}.` : 'No changes.',
    data: { changes },
  };
}
