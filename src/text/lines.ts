/** The lines of a text, each ended by a line feed, cut out only when asked for. One name then costs no full split. */
export class Lines {
  private readonly text: string;
  private readonly starts: Uint32Array;
  private split: readonly string[] | undefined;

  private constructor(text: string, starts: Uint32Array) {
    this.text = text;
    this.starts = starts;
  }

  /** Gives nothing unless the text has exactly so many lines. */
  static of(text: string, count: number): Lines | undefined {
    const starts = new Uint32Array(count + 1);
    let start = 0;
    for (let line = 1; line <= count; line++) {
      start = text.indexOf('\n', start) + 1;
      if (start === 0) return undefined;
      starts[line] = start;
    }
    return start === text.length ? new Lines(text, starts) : undefined;
  }

  get length(): number {
    return this.starts.length - 1;
  }

  get all(): readonly string[] {
    this.split ??= this.text.split('\n', this.length);
    return this.split;
  }

  at(line: number): string {
    return this.split ? this.split[line]! : this.text.slice(this.starts[line], this.starts[line + 1]! - 1);
  }
}
