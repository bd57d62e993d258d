import { ServiceContainer } from '../app/service-container';
import { mustBeAwaited, openSession, type Session, UsageError } from '../index';
import { contentOf } from './content';
import { HeadlessDriver } from './driver';
import { ENVIRONMENT_LINK, type EnvironmentLink } from './environment-link';
import type { LaunchOptions } from './options';
import { rethrowAsUsage, warnIfUnfetched } from './site';

/**
 * A session on a page in this process.
 *
 * @example
 * const app = await launch({ mount: mountApp });
 * expect(app.window.location.pathname).toBe('/');
 */
export interface HeadlessSession<Services = object> extends Session {
  /** The page's window. */
  readonly window: Window & typeof globalThis;
  readonly document: Document;
  /** The live services, the same that the app has. */
  readonly services: Services;
  /** Unmounts the app and mounts it again, as a rotation or a reload would. Services scoped to the app live on. A site is reloaded. */
  recreate(): Promise<void>;
}

/**
 * Shows a page with no browser, and opens a session on it. Under `kscreen/jest-environment`, `kscreen/vitest` or jsdom it
 * uses the ambient window; in plain Node, or while another session holds that window, it makes one.
 *
 * @example
 * const app = await launch({ css: 'src/app.css', mount: (root) => createRoot(root).render(<App />) });
 * await onScreen(LoginScreen).submit.isEnabled();
 * await app.close();
 */
export async function launch<Services = object>(
  options: LaunchOptions<Services> = {},
): Promise<HeadlessSession<Services>> {
  const environment = Reflect.get(globalThis, ENVIRONMENT_LINK) as EnvironmentLink | undefined;
  const { openVisit, createAgent } = environment?.browser ?? (await import('./browser'));
  const content = contentOf(options);
  const container = new ServiceContainer(options.services, options.overrides);
  const services = container.services as Services;
  const { mount } = options;
  const { visit, device } = openVisit({
    ...content,
    apart: environment?.isConcurrent(),
    mount: mount && ((root) => mount(root, services)),
  });
  const driver = new HeadlessDriver(visit, device, options.css === undefined, createAgent);
  let session: Session | undefined;
  try {
    session = openSession(driver, options);
    environment?.adopt(session);
    visit.tab.redact = session.redact;
    warnIfUnfetched(options, driver);
    await visit.tab.run(() => visit.load()).catch(rethrowAsUsage);
    session.verify();
    const { window } = visit.tab;
    const opened = session;
    const recreate = (): Promise<void> => {
      if (!mount && !content.site)
        throw new UsageError(
          'UNSUPPORTED',
          'recreate needs an app that was launched with `mount`. A `site` will do too.',
        );
      if (opened.isClosed) throw new UsageError('SESSION_CLOSED', 'A closed session has no app to recreate.');
      return mustBeAwaited('recreate()', async () => {
        await visit.tab.run(() => (mount ? visit.remount(() => container.endMount()) : visit.reload()));
        opened.verify();
      });
    };
    return Object.assign(session, { window, document: window.document, services, recreate });
  } catch (error) {
    // What went wrong first is the cause of whatever closing finds.
    await (session ?? driver).close().catch(() => undefined);
    throw error;
  }
}
