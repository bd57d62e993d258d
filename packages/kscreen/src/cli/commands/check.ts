import { count, revealInvisible } from '../../protocol/text';
import { checkScreens, DEFAULT_ROWS, type Finding, type Verdict } from '../checking/check-screens';
import type { Options, Report } from '../command';
import { readManifest } from '../files/read-manifest';
import { UNSCRIPTED, withPage } from '../pages/open-page';
import { pickScreens } from '../pick-screens';
import { wholeNumber } from '../whole-number';

const RETRY_MS = 250;

function describe({ path, problem, message, details }: Finding): string {
  return [`${path}: ${problem.replace('-', ' ')}. ${message}`, ...details].map(revealInvisible).join('\n    ');
}

export async function run(options: Options, file: string, source: string): Promise<Report> {
  const manifest = pickScreens(readManifest(file), options.screen, file);
  const rows = wholeNumber(options, 'rows', 1) ?? DEFAULT_ROWS;
  if (options.require) await (await import('../files/load-module')).loadModule(options.require);

  const { verdict, page } = await withPage(source, options, async (page) => {
    const deadline = performance.now() + page.patience;
    for (;;) {
      const isLast = performance.now() >= deadline;
      const verdict: Verdict = await checkScreens(manifest, page.session, rows);
      // A list that is empty or hidden may yet be drawn.
      if (isLast || (verdict.findings.size === 0 && verdict.skipped.length === 0)) return { verdict, page };
      await page.session.pause(RETRY_MS);
    }
  });

  const findings = [...verdict.findings.values()];
  const hasFindings = findings.length > 0;
  const screens = manifest.screens.map(({ name }) => name);
  const summary = `Checked ${count(verdict.checked, 'field')} of ${screens.join(', ')}: ${
    hasFindings ? count(findings.length, 'finding') : 'all is well'
  }.`;
  const isScreenMissing = screens.length > 1 && findings.some(({ path }) => screens.includes(path));
  return {
    hasFindings,
    text: [
      ...findings.map(describe),
      summary + (isScreenMissing ? ' To check one screen, add --screen NAME.' : ''),
    ].join('\n\n'),
    data: { screens, checked: verdict.checked, findings },
    warnings: [
      ...page.warnings,
      ...verdict.skipped,
      ...(page.isUnscripted && (hasFindings || verdict.skipped.length > 0) ? [UNSCRIPTED] : []),
    ],
  };
}
