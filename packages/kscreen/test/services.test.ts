import { onView, withId } from 'kscreen';
import { defineApp, startApp } from 'kscreen/app';
import { launch } from 'kscreen/headless';

interface Services {
  greeter: { greet(name: string): string };
  visits: { count: number };
  draft: { text: string };
  heading: (name: string) => string;
}

const app = defineApp<Services>({
  services: {
    greeter: () => ({ greet: (name) => `Hello, ${name}` }),
    visits: () => ({ count: 0 }),
    draft: { scope: 'mount', create: () => ({ text: '' }) },
    heading: (services) => (name) => `${services.greeter.greet(name)}!`,
  },
  mount(root, { heading, visits }) {
    root.innerHTML = `<p id="out">${heading('Ada')} ${++visits.count}</p>`;
  },
});

const sessions = [];
const start = async (options) => sessions[sessions.push(await launch(options)) - 1];
const out = () => onView(withId('out'));
afterEach(() => Promise.all(sessions.splice(0).map((session) => session.close())));

test('an override is in place before mount, for other services too, and the real one is never made', async () => {
  const real = jest.fn();
  await start({ ...app, services: { ...app.services, greeter: real }, overrides: { greeter: { greet: () => 'Hi' } } });
  await out().hasText('Hi! 1');
  expect(real).not.toHaveBeenCalled();
});

test('overrides and instances belong to one session', async () => {
  const first = await start({ ...app, overrides: { heading: () => (name) => name } });
  const second = await start(app);
  await first.view(withId('out')).hasText('Ada 1');
  await second.view(withId('out')).hasText('Hello, Ada! 1');
  expect(second.services.visits).not.toBe(first.services.visits);
});

test('a service is made on its first use, and once, even if it is undefined', async () => {
  const make = jest.fn();
  const { services } = await start({ services: { lazy: make }, mount() {} });
  expect(make).not.toHaveBeenCalled();
  expect([services.lazy, services.lazy]).toEqual([undefined, undefined]);
  expect(make).toHaveBeenCalledTimes(1);
});

test('recreate keeps the services of the app, and renews those of the mount, overridden or not', async () => {
  for (const overrides of [{}, { draft: () => ({ text: '' }) }]) {
    const { services, recreate } = await start({ ...app, overrides });
    services.visits.count = 41;
    services.draft.text = 'unsaved';
    jest.spyOn(services.greeter, 'greet').mockReturnValue('Welcome back');
    await recreate();
    await out().hasText('Welcome back! 42');
    expect(services.draft.text).toBe('');
  }
});

test('each mount is cleaned up once, before the next, and leaves no node or listener on the root', async () => {
  const log = [];
  const session = await start({
    html: '<main id="root"><i>server</i></main>',
    async mount(root) {
      log.push(`mount in ${root.outerHTML}`);
      root.addEventListener('ping', () => log.push('ping'));
      root.append('client');
      return async () => log.push('unmount');
    },
  });
  await session.recreate();
  session.document.getElementById('root').dispatchEvent(new session.window.Event('ping'));
  await session.close();
  const mounted = 'mount in <main id="root"><i>server</i></main>';
  expect(log).toEqual([mounted, 'unmount', mounted, 'ping', 'unmount']);
  expect(() => session.recreate()).toThrow('A closed session has no app to recreate.');
});

test('recreate fails with what the second mount throws, and needs a mount', async () => {
  const mount = jest.fn().mockReturnValueOnce(undefined).mockRejectedValue(new Error('state was lost'));
  await expect((await start({ mount })).recreate()).rejects.toThrow('state was lost');
  expect((await start({ html: '<p>' })).recreate).toThrow('recreate needs an app that was launched with `mount`.');
});

test('startApp runs the real services', () => {
  const root = { innerHTML: '' } as HTMLElement;
  startApp(app, root);
  expect(root.innerHTML).toContain('Hello, Ada! 1');
});

test('the services can be awaited and printed', async () => {
  const { services } = await start(app);
  expect(await services).toBe(services);
  expect(JSON.parse(JSON.stringify(services))).toMatchObject({ visits: { count: 1 } });
});

const KNOWN = "The app's services are: greeter, visits, draft, heading.";
const use = (name) => (_root, services) => services[name];

test.each([
  [{ ...app, overrides: { greeting: {} } }, 'UNKNOWN_SERVICE', `There is no service "greeting" to override. ${KNOWN}`],
  [{ ...app, mount: use('clock') }, 'UNKNOWN_SERVICE', `There is no service "clock" to use. ${KNOWN}`],
  [{ overrides: { api: {} } }, 'UNKNOWN_SERVICE', 'There is no service "api" to override. The app has no services.'],
  [{ ...app, overrides: { greeter: undefined } }, 'INVALID_ARGUMENT', 'The override of "greeter" is undefined.'],
  [{ services: { api: { get: 1 } } }, 'INVALID_ARGUMENT', 'The service "api" needs a factory'],
  [{ services: 'api' }, 'INVALID_ARGUMENT', 'need objects with a field for each service, but got "api".'],
  [
    { services: { page: (s) => s.api, api: (s) => s.auth, auth: (s) => s.api }, mount: use('page') },
    'SERVICE_CYCLE',
    'Services need each other in a cycle: api → auth → api.',
  ],
  [
    { ...app, overrides: { visits: (s) => s.draft } },
    'INVALID_ARGUMENT',
    'The service "visits" lasts as long as the app, so it cannot be made from "draft", which lasts for one mount.',
  ],
])('a mistake is named: %#', async (options, code, message) => {
  await expect(launch(options as never)).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
});
