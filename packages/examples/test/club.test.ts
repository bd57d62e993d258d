import { onScreen } from 'kscreen';
import { launch } from 'kscreen/headless';
import { httpApi } from '../src/club/api';
import { club } from '../src/club/app';
import { CheersScreen, NewsScreen, SeasonsScreen } from '../src/club/screens';
import { clubTests } from './club-tests';

clubTests((url, stubs) => launch({ ...club, css: [], url, stubs }));

test('an override takes the place of the server', async () => {
  await launch({ ...club, css: [], overrides: { api: { ...httpApi, news: async () => ['Cup won'] } } });
  await onScreen(NewsScreen).headlines.hasSize(1);
});

test('a provider builds the pages', async () => {
  const seasonPage = jest.fn((year: number) => ({ title: `Tab ${year}`, summary: `Page ${year}` }));
  await launch({ ...club, css: [], url: '/seasons', overrides: { seasonPage: () => seasonPage } });
  const { tabs, pager } = onScreen(SeasonsScreen);
  await pager.childAt(1).hasText('Page 2023');
  await tabs.isTabSelected('Tab 2023');
  expect(seasonPage).toHaveBeenCalledWith(2024);
});

test('the count of cheers survives recreate()', async () => {
  const app = await launch({ ...club, css: [], url: '/cheers' });
  const { cheer, total, thisVisit } = onScreen(CheersScreen);
  app.services.cheers.count = 40;
  await cheer.click().click();
  await thisVisit.hasText('2');

  await app.recreate();
  await total.hasText('42');
  await thisVisit.hasText('0');
});
