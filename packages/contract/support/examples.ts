// For the suites that run the examples' scenarios, with no steps printed and no artefacts saved.

/** A broken app costs this much waiting, and the steps before its fault must fit in it on a busy machine. */
export const BROKEN = { timeout: 2_000 };
/** For a test that sweeps 10,000 rows several times. */
export const SWEEPS = 300_000;

const environment = process.env;
beforeAll(() => void (process.env = { ...environment, KSCREEN_STEPS: 'never', KSCREEN_ARTEFACTS: 'off' }));
afterAll(() => void (process.env = environment));
