export type PageWindow = Window & typeof globalThis;
