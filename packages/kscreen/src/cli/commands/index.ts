import type { Command } from '../command';

const PAGE_OPTIONS = ['path', 'setup', 'run-scripts', 'css', 'encoding', 'viewport', 'timeout', 'test-id'] as const;

export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries({
    export: {
      operands: ['MODULE'],
      options: ['out', 'screen', 'strict'],
      summary: 'Compile the screens that a TypeScript or JavaScript module exports to a manifest',
      load: () => import('./export'),
    },
    generate: {
      operands: ['MANIFEST'],
      options: ['out', 'strict'],
      summary: 'Write typed screen classes from a manifest',
      load: () => import('./generate'),
    },
    check: {
      operands: ['MANIFEST', 'PAGE'],
      options: ['screen', 'rows', 'require', 'strict', ...PAGE_OPTIONS],
      summary: 'Find the fields that are missing, ambiguous or of the wrong kind on a page',
      load: () => import('./check'),
    },
    diff: {
      operands: ['OLD', 'NEW'],
      options: [],
      summary: 'List the changes between two manifests, and fail if one breaks consumers',
      load: () => import('./diff'),
    },
    inspect: {
      operands: ['PAGE'],
      options: ['scaffold', 'name', 'out', ...PAGE_OPTIONS],
      summary: "Show a page's view tree with its ids, roles and lists",
      load: () => import('./inspect'),
    },
  } satisfies Record<string, Command>),
);
