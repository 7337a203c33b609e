/**
 * The text of a document, which may lie in pieces. A string of a page's size gets fresh memory from the system, which
 * costs twenty times as much as decoding into small strings, and more than all else that is done to the page.
 * No piece ends inside a CRLF or a surrogate pair.
 */
export class Source {
  readonly length: number = 0;
  /** Where each piece begins. */
  readonly starts: number[] = [];
  private whole: string | undefined;

  /**
   * @param encoding What it was decoded from, by its name in the Encoding standard. Undefined if it was given as text.
   * @param isDamaged Whether it was decoded as UTF-8, and some bytes were not that.
   */
  constructor(
    readonly pieces: readonly string[],
    readonly encoding?: string,
    readonly isDamaged = false,
  ) {
    for (const piece of pieces) {
      this.starts.push(this.length);
      this.length += piece.length;
    }
  }

  /** All of it as one string. */
  get text(): string {
    return (this.whole ??= this.pieces.join(''));
  }

  /** The index of the piece that holds an offset. */
  pieceAt(offset: number): number {
    return Math.max(0, lastAtOrBefore(this.starts, offset));
  }

  /** Whether it holds a text. The pieces are not joined for this. */
  includes(text: string): boolean {
    const around = (start: number): string => this.slice(Math.max(0, start - text.length), start + text.length);
    return this.pieces.some((piece) => piece.includes(text)) || this.starts.some((at) => around(at).includes(text));
  }

  /** A stretch of it. */
  slice(start: number, end: number): string {
    if (this.whole !== undefined || end - start >= this.length) return this.text.slice(start, end);
    const first = this.pieceAt(start);
    const from = this.starts[first] as number;
    if (start >= from && start <= end && end <= (this.starts[first + 1] ?? this.length))
      return (this.pieces[first] as string).slice(start - from, end - from);
    const parts: string[] = [];
    for (let index = first; (this.starts[index] ?? Infinity) < end; index++) {
      const offset = this.starts[index] as number;
      parts.push((this.pieces[index] as string).slice(Math.max(0, start - offset), end - offset));
    }
    return parts.join('');
  }
}

/** The index of the last of some ascending numbers that is not above a value, or -1. */
export function lastAtOrBefore(numbers: readonly number[], value: number): number {
  let low = -1;
  let high = numbers.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((numbers[middle] as number) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
