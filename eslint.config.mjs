import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const SOURCE = 'packages/kscreen/src';
const NODE = { regex: '^node:', message: 'This code runs in a page.' };
const HOSTS = {
  regex: '^(@kscreen/window|linkedom|jsdom|taffy-layout|playwright|@playwright/|jest|@jest/)',
  message: 'The core knows no DOM library, browser or runner.',
};
const WINDOW = { regex: '^@kscreen/window', message: 'Reach the window through `headless`.' };

const BELOW_VIEWS = ['protocol', 'errors', 'session', 'matchers'];

/** The members in `agent/dom/standard.ts` whose names only nodes have. */
const NODE_MEMBERS =
  `nodeType isConnected ownerDocument textContent parentNode parentElement childNodes firstChild nextSibling
  childElementCount firstElementChild nextElementSibling previousElementSibling shadowRoot assignedSlot localName className
  classList clientWidth clientHeight offsetWidth offsetHeight scrollLeft scrollTop scrollWidth scrollHeight getAttribute
  hasAttribute matches closest querySelector querySelectorAll getRootNode getBoundingClientRect scrollIntoView`.split(
    /\s+/,
  );

/** The layers that each layer may import: the arrows of docs/architecture.md. */
const LAYERS = {
  protocol: { uses: [], bans: [NODE, HOSTS] },
  agent: { uses: ['protocol'], bans: [NODE, HOSTS] },
  recycler: { uses: ['protocol'], bans: [NODE, HOSTS] },
  errors: { uses: ['protocol'], bans: [HOSTS] },
  app: { uses: ['protocol', 'errors'], bans: [NODE, HOSTS] },
  session: { uses: ['protocol', 'errors'], bans: [HOSTS] },
  matchers: { uses: ['protocol', 'errors', 'session'], bans: [HOSTS] },
  views: { uses: [...BELOW_VIEWS, 'device'], bans: [HOSTS] },
  widgets: { uses: [...BELOW_VIEWS, 'views'], bans: [HOSTS] },
  lists: { uses: [...BELOW_VIEWS, 'views', 'widgets'], bans: [HOSTS] },
  // It tests intents in Node, with the pure functions that stub them in the page.
  device: { uses: [...BELOW_VIEWS, 'agent'], bans: [HOSTS] },
  manifest: { uses: [...BELOW_VIEWS, 'views', 'widgets', 'lists'], bans: [HOSTS] },
  styles: { uses: [], bans: [HOSTS] },
  headless: { uses: ['protocol', 'errors', 'agent', 'app', 'styles'], bans: [] },
  playwright: { uses: ['protocol', 'errors'], bans: [WINDOW] },
  runner: { uses: ['headless'], bans: [] },
  jest: { uses: ['headless', 'runner', 'styles'], bans: [] },
  vitest: { uses: ['headless', 'runner', 'styles'], bans: [] },
};

function boundary([layer, { uses, bans }]) {
  const barred = [...Object.keys(LAYERS), 'cli'].filter((other) => other !== layer && !uses.includes(other));
  // A file's depth in its layer says how many `../` lead out of it.
  return [0, 1, 2, 3].map((depth) => ({
    files: [`${SOURCE}/${layer}/${'*/'.repeat(depth)}*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            ...bans,
            {
              regex: `^(\\.\\./){${depth + 1}}(${barred.join('|')})(/|$)`,
              message: `${layer} may import only: ${uses.join(', ') || 'itself'}.`,
            },
          ],
        },
      ],
    },
  }));
}

export default defineConfig(
  { ignores: ['**/dist/', '**/.cache/', '**/allure-report/', '**/test-results/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.jest } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{js,cjs}', 'packages/*/{test,suites,support,fixtures}/**'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['packages/{kscreen,window,steps}/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.entries(LAYERS).flatMap(boundary),
  {
    files: ['packages/window/{src,test}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '(^|/)@?kscreen(/|$)', message: 'The window knows nothing of kscreen.' }] },
      ],
    },
  },
  {
    files: [`${SOURCE}/agent/**/*.ts`],
    ignores: [`${SOURCE}/agent/dom/standard.ts`],
    rules: {
      'no-restricted-properties': [
        'error',
        ...NODE_MEMBERS.map((property) => ({
          property,
          allowObjects: ['dom', 'media'],
          message: `Use dom.${property}(node), which an app's own members cannot stand in for.`,
        })),
      ],
    },
  },
  {
    // These get their window from an element, so that one process can hold several.
    files: [`${SOURCE}/{agent,recycler}/**/*.ts`],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'getComputedStyle', 'setTimeout', 'process'],
    },
  },
);
