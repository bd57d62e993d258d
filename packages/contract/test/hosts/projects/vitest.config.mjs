export default { test: { include: ['*.vitest.mjs'], testTimeout: 60_000, server: { deps: { external: [/\.cjs$/] } } } };
