import { defineApp } from 'kscreen/app';
import { launch } from 'kscreen/headless';

interface Services {
  api: { user(): Promise<string> };
  page: (id: number) => string;
}

const app = defineApp<Services>({
  services: {
    api: () => ({ user: async () => 'Ada' }),
    page: { scope: 'mount', create: () => (id) => id.toFixed() },
  },
  mount: (root, { page }) => root.append(page(1)),
});

export async function overrides(): Promise<string> {
  await launch({ ...app, overrides: { api: { user: async () => 'Bea' }, page: () => (id) => id.toFixed() } });
  // @ts-expect-error The double has the wrong type.
  await launch({ ...app, overrides: { api: { user: async () => 1 } } });
  // @ts-expect-error There is no such service.
  await launch({ ...app, overrides: { clock: {} } });
  // @ts-expect-error A provider is overridden by a factory of it.
  await launch({ ...app, overrides: { page: (id: number) => String(id) } });

  const { services } = await launch(app);
  // @ts-expect-error There is no such service.
  void services.clock;
  return services.api.user();
}

export async function inferred(): Promise<number> {
  const { services } = await launch({
    services: { visits: () => ({ count: 0 }) },
    mount: (root, { visits }) => root.append(visits.count.toFixed()),
  });
  return services.visits.count;
}

// @ts-expect-error A service has no factory.
defineApp<Services>({ services: { api: app.services.api }, mount() {} });
