import { performance } from 'node:perf_hooks';

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** How long the work takes, in milliseconds. */
export async function timed(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Takes each measure in turn, round after round, so that a slow spell hurts all alike. Gives each one's median. */
export async function medians<Name extends string>(
  rounds: number,
  measures: Record<Name, () => Promise<number>>,
): Promise<Record<Name, number>> {
  const rows = Object.entries<() => Promise<number>>(measures).map(([name, take]) => ({
    name,
    take,
    all: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) for (const row of rows) row.all.push(await row.take());
  return Object.fromEntries(rows.map(({ name, all }) => [name, median(all)])) as Record<Name, number>;
}

/** The memory in use after garbage collection, in MiB. `external` counts the layout engine's WebAssembly memory. */
export async function memoryInUse(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setImmediate(resolve));
    globalThis.gc?.();
  }
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}
