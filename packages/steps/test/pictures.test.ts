import path from 'node:path';
import { run, step } from '@kscreen/steps';
import { failureOf, filesIn, open, QUICK, seen } from './support';

/** For each step of the one result, the text of its pictures' heading. */
async function picturesOfSteps() {
  const results = (process.env.KSCREEN_RESULTS = path.join(seen.folder, 'results'));
  const { title, go } = await open(`go.onclick = () => (title.textContent = 'Gone')`);
  await failureOf(
    run(async () => {
      await step('Look', () => title.hasText('Hello'));
      await step('Go', () => go.click());
      await step('Outer', () => step('Wrong', () => title.hasText('Hello', QUICK)));
    }),
  );
  const files = filesIn(results);
  const picturesOf = ({ steps }) =>
    steps
      .filter(({ name }) => /^\d/.test(name))
      .flatMap((each) => [
        each.attachments
          .filter(({ type }) => type === 'image/svg+xml')
          .map(({ source }) => /Hello|Gone/.exec(files[source])?.[0])
          .join(),
        ...picturesOf(each),
      ]);
  return picturesOf(JSON.parse(files[Object.keys(files).find((name) => name.endsWith('-result.json'))!]));
}

test.each([
  ['always', ['Hello', 'Gone', 'Gone', 'Gone']],
  ['', ['', '', '', 'Gone']],
])('with KSCREEN_PICTURES "%s", the steps in Allure show %j', async (setting, pictures) => {
  process.env.KSCREEN_PICTURES = setting;
  expect(await picturesOfSteps()).toEqual(pictures);
});

test('a wrong KSCREEN_PICTURES is refused', async () => {
  process.env.KSCREEN_PICTURES = 'yes';
  expect((await failureOf(run(() => undefined))).message).toContain('one of failed, always');
});
