export interface Comparison {
  readonly work: string;
  readonly ours: number;
  readonly peer: number;
  readonly unit?: 'ms' | 'MiB' | 'scrolls';
  /** At least this many times faster, or at most this many times the peer's figure. With neither there is no target. */
  readonly faster?: number;
  readonly atMost?: number;
}

const show = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en-US');

/** Prints one row of the table. */
export function report({ work, ours, peer, unit = 'ms', faster, atMost }: Comparison): void {
  const ratio = faster ? `${show(peer / ours)}× faster` : `${show(ours / peer)}×`;
  const target = faster ? `${faster}× faster` : atMost ? `at most ${atMost}×` : '';
  const isMet = faster ? peer / ours >= faster : ours / peer <= (atMost ?? 0);
  const cells = [
    work,
    `${show(ours)} ${unit}`,
    `${show(peer)} ${unit}`,
    ratio,
    target,
    target && (isMet ? 'yes' : 'no'),
  ];
  console.log(`| ${cells.join(' | ')} |`);
}

/** Runs a group, and fails the process if it fails. */
export function main(group: () => Promise<void>): void {
  group().catch((error: unknown) => {
    console.error(error);
    process.exit(1);
  });
}
