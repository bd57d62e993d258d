import { openSession, type Session } from '../index';
import { HeadlessDriver } from './driver';
import { ENVIRONMENT_LINK, type EnvironmentLink } from './environment-link';
import { contentOf, type LaunchOptions } from './options';

/**
 * A session on a page in this process.
 *
 * @example
 * const app = await launch({ mount: mountApp });
 * expect(app.window.location.pathname).toBe('/');
 */
export interface HeadlessSession extends Session {
  /** The page's window. */
  readonly window: Window & typeof globalThis;
  readonly document: Document;
}

/**
 * Shows a page with no browser, and opens a session on it. Under `kscreen/jest-environment` or jsdom it uses the ambient
 * window; in plain Node, or while another session holds that window, it makes one.
 *
 * @example
 * const app = await launch({ css: 'src/app.css', mount: (root) => createRoot(root).render(<App />) });
 * await onScreen(LoginScreen).submit.isEnabled();
 * await app.close();
 */
export async function launch(options: LaunchOptions = {}): Promise<HeadlessSession> {
  const content = contentOf(options);
  const environment = Reflect.get(globalThis, ENVIRONMENT_LINK) as EnvironmentLink | undefined;
  const { Visit } = environment?.browser ?? (await import('./browser'));
  const visit = new Visit(content);
  const driver = new HeadlessDriver(visit);
  let session: Session | undefined;
  try {
    session = openSession(driver, options);
    environment?.adopt(session);
    await visit.tab.run(() => visit.load());
    session.verify();
    const { window } = visit.tab;
    return Object.assign(session, { window, document: window.document });
  } catch (error) {
    // What went wrong first is the cause of whatever closing finds.
    await (session ?? driver).close().catch(() => undefined);
    throw error;
  }
}
