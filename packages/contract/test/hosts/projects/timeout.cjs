test("prints Jest's limit for a test", () => {
  const state = Object.getOwnPropertySymbols(globalThis).find((key) => key.description === 'JEST_STATE_SYMBOL');
  expect(state).toBeDefined();
  process.stdout.write(`limit: ${globalThis[state].testTimeout}\n`);
});
