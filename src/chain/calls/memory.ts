// The memory of one call frame.
import { NO_BYTES } from "../../core/execution";

/** What memory of this size has cost, by the Yellow Paper. */
function gasFor(size: bigint): bigint {
  const words = (size + 31n) / 32n;
  return 3n * words + (words * words) / 512n;
}

/** `size` bytes of `source` from `offset` on. Past its end, the EVM reads zeros. */
export function sliceOf(source: Uint8Array, offset: bigint, size: bigint): Uint8Array {
  const bytes = new Uint8Array(Number(size));
  bytes.set(source.subarray(Number(offset), Number(offset + size)));
  return bytes;
}

export class Memory {
  private bytes = NO_BYTES;
  /** The end of the highest range that was read or written. */
  private size = 0n;

  /** The gas that it costs to grow the memory until it holds this range. */
  costOf(offset: bigint, size: bigint): bigint {
    return size > 0n && offset + size > this.size ? gasFor(offset + size) - gasFor(this.size) : 0n;
  }

  touch(offset: bigint, size: bigint): void {
    if (size > 0n && offset + size > this.size) this.size = offset + size;
  }

  read(offset: bigint, size: bigint): Uint8Array {
    this.touch(offset, size);
    return sliceOf(this.bytes, offset, size);
  }

  write(offset: bigint, data: Uint8Array): void {
    if (data.length === 0) return;
    this.touch(offset, BigInt(data.length));
    if (this.size > this.bytes.length) this.bytes = sliceOf(this.bytes, 0n, 2n * this.size);
    this.bytes.set(data, Number(offset));
  }
}
