// These tests run on all three hosts, with the same stubs behind the app's requests.
import { device, intended, intending, onScreen, type Stubs } from 'kscreen';
import { run, scenario, step } from '@kscreen/steps';
import { DashboardScreen, LoginScreen, NewsScreen, PlayerScreen, SeasonsScreen, TeamScreen } from '../src/club/screens';
import { clubStubs } from './club-stubs';

const logIn = scenario('Log in', async (email: string, password: string) => {
  const login = onScreen(LoginScreen);
  await step('Fill in the form', async () => {
    await login.email.typeText(email);
    await login.password.typeText(password);
  });
  await step('Send it', () => login.submit.click());
});

const afterRandomDelay = (value: unknown) => () =>
  new Promise<Response>((resolve) => setTimeout(resolve, Math.random() * 400, Response.json(value)));

/** `open` shows the club's site at a path, with these stubs behind it. */
export function clubTests(open: (path: string, stubs: Stubs) => Promise<unknown>) {
  describe('the news', () => {
    test('says so when there is none', async () => {
      await open('/', clubStubs);
      const news = onScreen(NewsScreen);
      await news.empty.hasText('No news yet.');
      await news.headlines.hasSize(0);
    });

    test('lists the headlines', async () => {
      await open('/', { ...clubStubs, '/api/news': () => Response.json(['Cup won', 'New kit']) });
      const news = onScreen(NewsScreen);
      await news.headlines.hasSize(2);
      await news.headlines.lastChild().hasText('New kit');
      await news.empty.doesNotExist();
    });

    test('offers another try when it fails', async () => {
      await open('/', { ...clubStubs, '/api/news': () => new Response(null, { status: 500 }) });
      const news = onScreen(NewsScreen);
      await news.error.hasText('The news could not be loaded.');
      await device.network.stub('/api/news', () => Response.json(['Cup won']));
      await news.retry.click();
      await news.headlines.hasSize(1);
      await news.error.doesNotExist();
      await device.network.wasRequested('/api/news', { times: 2 });
    });
  });

  test('the team is sorted by name', async () => {
    await open('/team', clubStubs);
    await onScreen(TeamScreen).players.hasSize(3).isSortedBy('name');
  });

  test('a click on a row opens that player', async () => {
    await open('/team', clubStubs);
    await intending();
    const [{ players }, player] = [onScreen(TeamScreen), onScreen(PlayerScreen)];

    await run(async () => {
      await step('Open the striker', async () => {
        await players.childWith({ name: 'Émile Roux' }).click();
        await intended('/team/2');
        await player.name.hasText('Émile Roux');
        await player.position.hasText('Striker');
      });
      await step('The link leads to another site, and the test stays here', async () => {
        await player.statistics.click();
        await intended('https://stats.example.com/players/2');
      });
      await step('Back returns to the team', async () => {
        await device.pressBack();
        await players.hasSize(3);
      });
    });
  });

  test('the tabs and the pager follow each other', async () => {
    await open('/seasons', clubStubs);
    const { tabs, pager } = onScreen(SeasonsScreen);
    await tabs.hasTabCount(3).selectTab('2023/24');
    await pager.isAtPage(1);
    await pager.childAt(2).hasText('The season that began in 2024');
    await tabs.isTabSelected('2024/25');
  });

  test('a wrong password is refused', async () => {
    await open('/members', clubStubs);
    await run(async () => {
      await logIn('bea@example.com', 'own goal');
      await step('The form says why', () => onScreen(LoginScreen).error.hasText('Wrong email or password.'));
    });
  });

  test('the parts of the dashboard appear, however late and in whichever order', async () => {
    await open('/members', {
      ...clubStubs,
      '/api/nextMatch': afterRandomDelay('Sunday, away'),
      '/api/rank': afterRandomDelay(1),
    });
    const dashboard = onScreen(DashboardScreen);
    await run(async () => {
      await logIn('bea@example.com', 'offside trap');
      await step('Each assertion waits for its part', async () => {
        await dashboard.greeting.hasText('Welcome, Bea');
        await dashboard.nextMatch.hasText('Sunday, away');
        await dashboard.rank.hasText('Number 1 in the league');
      });
    });
  });
}
