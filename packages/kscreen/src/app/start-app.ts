import type { AppDefinition } from './definition';
import { ServiceContainer } from './service-container';

/**
 * Runs an app with its real services, as its entry point does outside tests. Returns what `mount` returns.
 *
 * @example
 * startApp(shop, document.getElementById('root')!);
 */
export function startApp<Services>({ services, mount }: AppDefinition<Services>, root: HTMLElement): unknown {
  return mount(root, new ServiceContainer(services).services as Services);
}
