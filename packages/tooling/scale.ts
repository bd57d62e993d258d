/**
 * One size for `npm test`, and another for `npm run test:full`, which runs every test file that imports this name.
 *
 * @example
 * const SEEDS = scale(10, 200);
 */
export const scale = <Size>(quick: Size, full: Size): Size => (process.env.KSCREEN_FULL ? full : quick);
