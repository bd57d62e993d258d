/** A seeded source of choices (mulberry32), so that a page can be made again from its number. */
export class Random {
  constructor(private state: number) {}

  next() {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  chance(probability: number) {
    return this.next() < probability;
  }

  int(low: number, high: number) {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  pick<Choice>(choices: readonly Choice[]) {
    return choices[this.int(0, choices.length - 1)] as Choice;
  }

  /** One of the choices between bars. */
  of(choices: string) {
    return this.pick(choices.split('|'));
  }

  times<Item>(low: number, high: number, make: () => Item) {
    return Array.from({ length: this.int(low, high) }, make);
  }
}
