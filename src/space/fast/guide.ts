/** Finds the entry of a cumulative weight line that holds a point, in constant time on average (Chen and Asau). */
export class Guide {
  private readonly cumulative: Float64Array;
  private readonly firstIn: Int32Array;
  private readonly scale: number;

  constructor(cumulative: Float64Array) {
    const total = cumulative[cumulative.length - 1]!;
    this.cumulative = cumulative;
    this.scale = cumulative.length / total;
    this.firstIn = new Int32Array(cumulative.length + 1);
    // Rounding cannot change a result: it only decides where the scan starts, by the same monotonic formula both times.
    let bucket = 0;
    cumulative.forEach((end, entry) => {
      for (const last = Math.floor((end - 1) * this.scale); bucket <= last; bucket++) this.firstIn[bucket] = entry;
    });
  }

  entryAt(point: number): number {
    const { cumulative } = this;
    let entry = this.firstIn[(point * this.scale) | 0]!;
    while (cumulative[entry]! <= point) entry++;
    return entry;
  }
}
