/** Makes a service on its first use. It may read the other services. */
export type ServiceFactory<Service, Services> = (services: Services) => Service;

/** A factory, whose service lasts as long as the app, or a factory with its scope. */
type ServiceDefinition<Service, Services> =
  | ServiceFactory<Service, Services>
  | {
      /** A `mount` service is made anew after each `recreate()`. */
      readonly scope: 'app' | 'mount';
      readonly create: ServiceFactory<Service, Services>;
    };

export type ServiceDefinitions<Services> = {
  readonly [Name in keyof Services]: ServiceDefinition<Services[Name], Services>;
};

/**
 * Doubles, by service name. Each is the double itself or its factory; a function is always taken for a factory.
 *
 * @example
 * const offline: Overrides<Services> = { api: failingApi };
 */
export type Overrides<Services> = {
  readonly [Name in keyof Services]?:
    ServiceFactory<Services[Name], Services> | Exclude<Services[Name], (...parameters: never[]) => unknown>;
};

/** Draws the app into `root`, and may return its clean-up. */
export type Mount<Services> = (root: HTMLElement, services: Services) => unknown;

/**
 * An app: how it is drawn, and the services that it is drawn from.
 *
 * @example
 * const services: AppDefinition<Services>['services'] = { api: () => new HttpApi() };
 */
export interface AppDefinition<Services> {
  readonly services: ServiceDefinitions<Services>;
  readonly mount: Mount<Services>;
}

/**
 * Gives an app's definition its types. It runs nothing.
 *
 * @example
 * const clock = defineApp<{ now: () => Date }>({
 *   services: { now: () => () => new Date() },
 *   mount: (root, { now }) => root.append(now().toISOString()),
 * });
 */
export function defineApp<Services>(definition: AppDefinition<Services>): AppDefinition<Services> {
  return definition;
}
