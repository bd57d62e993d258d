import type { AppDefinition } from 'kscreen/app';
import { type ClubApi, httpApi } from './api';

interface Season {
  readonly title: string;
  readonly summary: string;
}

export interface ClubServices {
  api: ClubApi;
  /** Lasts as long as the app, and so survives `recreate()`. */
  cheers: { count: number };
  /** Lasts for one mount. */
  visit: { cheers: number };
  /** A provider: a service that takes parameters when it is used. */
  seasonPage: (year: number) => Season;
}

export const services: AppDefinition<ClubServices>['services'] = {
  api: () => httpApi,
  cheers: () => ({ count: 0 }),
  visit: { scope: 'mount', create: () => ({ cheers: 0 }) },
  seasonPage: () => (year) => ({ title: `${year}/${(year + 1) % 100}`, summary: `The season that began in ${year}` }),
};
