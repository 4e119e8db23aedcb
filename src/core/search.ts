/**
 * Where the longest start of `part` first is in `data`. Knuth-Morris-Pratt, since `Buffer.indexOf` is quadratic on long
 * runs of one byte, which zero-padded data is full of.
 */
export function longestStart(data: Uint8Array, part: Uint8Array): { index: number; length: number } {
  // For each prefix of `part`, the length of the longest shorter prefix that it ends with.
  const borders = new Uint32Array(part.length);
  const extend = (matched: number, byte: number): number => {
    let length = matched;
    while (length > 0 && part[length] !== byte) length = borders[length - 1];
    return part[length] === byte ? length + 1 : 0;
  };
  for (let index = 1; index < part.length; index++) borders[index] = extend(borders[index - 1], part[index]);

  const longest = { index: 0, length: 0 };
  for (let matched = 0, read = 0; matched < part.length && read < data.length; ) {
    matched = extend(matched, data[read++]);
    if (matched <= longest.length) continue;
    longest.index = read - matched;
    longest.length = matched;
  }
  return longest;
}

/** The first offset of `part` in `data`, or -1. */
export function indexOfBytes(data: Uint8Array, part: Uint8Array): number {
  const { index, length } = longestStart(data, part);
  return length === part.length ? index : -1;
}
