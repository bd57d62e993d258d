// Every view matcher. The package exports this table, and the builder form derives from it.
export * from './identity';
export * from './state';
export * from './structure';
