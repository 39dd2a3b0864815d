const FIRST_RATIO = 0.18;
const [LEAST_GROWTH, MOST_GROWTH] = [1.02, 1.4];

/**
 * The length of a move, as a multiple of a natural length where it starts. After a failure it grows slowly
 * at first, so that few proposals fail where the longest valid step stays the same.
 */
export class Pace {
  ratio: number;
  private growth = MOST_GROWTH;

  constructor(private readonly mostRatio = Infinity) {
    this.ratio = Math.min(FIRST_RATIO, mostRatio);
  }

  /** The first proposal was valid. */
  quicken(): void {
    this.ratio = Math.min(this.ratio * this.growth, this.mostRatio);
    this.growth = Math.min(MOST_GROWTH, this.growth ** 2);
  }

  /** A proposal failed, and a later one with this ratio was valid. One short step does not slow all that follow. */
  slowTo(ratio: number): void {
    this.ratio = Math.max(ratio, this.ratio / 5);
    this.growth = LEAST_GROWTH;
  }
}
