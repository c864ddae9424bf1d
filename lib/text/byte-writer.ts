/** Gathers output as UTF-8. For millions of short pieces it is several times faster than joining and encoding text. */
export class ByteWriter {
  length = 0;
  private buffer = Buffer.allocUnsafe(1024);

  bytes(bytes: Uint8Array): void {
    this.makeRoom(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  line(text: string): void {
    const buffer = this.makeRoom(3 * text.length + 1);
    this.length += buffer.write(text, this.length);
    buffer[this.length++] = 10;
  }

  /** For a few characters. */
  text(text: string): void {
    const buffer = this.makeRoom(3 * text.length);
    const start = this.length;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) {
        this.length += buffer.write(text, start);
        return;
      }
      buffer[start + at] = code;
    }
    this.length += text.length;
  }

  /** A whole number that is not negative. */
  count(count: number): void {
    let digits = 1;
    for (let bound = 10; bound <= count; bound *= 10) digits++;
    const buffer = this.makeRoom(digits);
    for (let at = this.length + digits - 1, left = count; at >= this.length; at--, left = Math.floor(left / 10)) {
      buffer[at] = 48 + (left % 10);
    }
    this.length += digits;
  }

  /** All that was written since the last time. It is overwritten by the next write. */
  take(): Buffer {
    const written = this.buffer.subarray(0, this.length);
    this.length = 0;
    return written;
  }

  private makeRoom(bytes: number): Buffer {
    if (this.length + bytes > this.buffer.length) this.buffer = Buffer.concat([this.buffer], 2 * (this.length + bytes));
    return this.buffer;
  }
}
