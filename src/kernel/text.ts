// Strings from a buffer, such as the kernel's text area. A call of the decoder costs as much as several slices, so a
// page of text is decoded at once. V8 keeps a long slice's parent alive, so pages are small.

const PAGE = 1024;
/** Fields are read in the struct's order, not the file's, so a page starts this far before the wanted string. */
const BEHIND = 128;

interface Decoder {
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
}

function decoderOf(buffer: ArrayBuffer): Decoder {
  const native = globalThis.Buffer?.from(buffer) as unknown as Decoder | undefined;
  if (typeof native?.latin1Slice === "function" && typeof native.ucs2Slice === "function") return native;
  // Any single-byte decoding will do: only the ASCII parts of a page are sliced.
  const narrow = new TextDecoder("latin1");
  return {
    latin1Slice: (start, end) => narrow.decode(new Uint8Array(buffer, start, end - start)),
    // TextDecoder would replace a lone surrogate, which JSON can hold.
    ucs2Slice(start, end) {
      let text = "";
      for (let at = start; at < end; at += 8192) {
        const units = new Uint16Array(buffer, at, Math.min(end - at, 8192) / 2);
        text += String.fromCharCode.apply(null, units as unknown as number[]);
      }
      return text;
    },
  };
}

export class Text {
  private decoder!: Decoder;
  private size = 0;
  private page = "";
  private start = 0;
  private end = 0;
  private widePage = "";
  private wideStart = 0;
  private wideEnd = 0;

  attach(buffer: ArrayBuffer): void {
    this.decoder = decoderOf(buffer);
    this.size = buffer.byteLength;
  }

  /** To be called when the text area has changed. */
  reset(): void {
    this.end = 0;
    this.wideEnd = 0;
  }

  ascii(start: number, end: number): string {
    const first = this.start;
    return end > this.end || start < first ? this.offPage(start, end) : this.page.substring(start - first, end - first);
  }

  /** A method of its own, so that `ascii` stays small enough for V8 to inline. */
  private offPage(start: number, end: number): string {
    if (end - start > PAGE / 4) return this.decoder.latin1Slice(start, end);
    this.start = Math.max(start - BEHIND, 0);
    this.end = Math.min(start + PAGE, this.size);
    this.page = this.decoder.latin1Slice(this.start, this.end);
    return this.page.substring(start - this.start, end - this.start);
  }

  wide(start: number, end: number): string {
    if (end > this.wideEnd || start < this.wideStart) {
      if (end - start > PAGE / 4) return this.decoder.ucs2Slice(start, end);
      this.wideStart = start - BEHIND;
      this.wideEnd = start + PAGE;
      this.widePage = this.decoder.ucs2Slice(this.wideStart, this.wideEnd);
    }
    return this.widePage.substring((start - this.wideStart) >> 1, (end - this.wideStart) >> 1);
  }
}
