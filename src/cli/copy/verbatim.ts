// What passes from a GeoJSON reader to a GeoJSON writer in place of a Feature that needs no change.

/** The JSON of a Feature that has been checked, or of one of its members. */
export class Verbatim {
  /** A Feature's, of the model or plain. It is only looked at, as is the `crs`. */
  geometry: unknown = undefined;
  crs: unknown = undefined;

  constructor(
    private readonly input: { slice(start: number, end: number): Uint8Array },
    private readonly start: number,
    private readonly end: number,
  ) {}

  static of(bytes: Uint8Array): Verbatim {
    return new Verbatim({ slice: (start, end) => bytes.subarray(start, end) }, 0, bytes.length);
  }

  /** They are the reader's own, and good until it next waits for input, which it never does inside a batch. */
  get bytes(): Uint8Array {
    return this.input.slice(this.start, this.end);
  }

  /** By indexes into `bytes`. A view of them would not outlive a growth of the kernel's memory. */
  part(start: number, end: number): Verbatim {
    return new Verbatim(this.input, this.start + start, this.start + end);
  }
}

/** A Feature that has been checked, whose members are each a Verbatim unless they have changed or may change. */
export class Patched {
  constructor(readonly feature: Readonly<Record<string, unknown>>) {}
}

/** A Feature that has been checked and has no `bbox`, as the JSON on either side of its geometry's member. */
export class Spliced {
  constructor(
    readonly before: Verbatim,
    readonly geometry: unknown,
    readonly after: Verbatim,
  ) {}
}
