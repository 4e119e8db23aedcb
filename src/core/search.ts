// Searches bytes with the Knuth-Morris-Pratt algorithm. `Buffer.indexOf` takes quadratic time on long runs of one byte,
// and zero-padded data is full of those.

/** The longest prefix of `part` that occurs in `data`: where it first occurs, and how many bytes it has. */
export function longestPrefixMatch(data: Uint8Array, part: Uint8Array): { index: number; length: number } {
  // When a match of n bytes breaks off, its last `fallback[n - 1]` bytes still match the start of `part`.
  const fallback = new Uint32Array(part.length);

  /** How many bytes of `part` match once `nextByte` follows a match of `matched` bytes. */
  function lengthAfter(matched: number, nextByte: number): number {
    let length = matched;
    while (length > 0 && part[length] !== nextByte) length = fallback[length - 1];
    return part[length] === nextByte ? length + 1 : 0;
  }
  for (let index = 1; index < part.length; index++) fallback[index] = lengthAfter(fallback[index - 1], part[index]);

  const longest = { index: 0, length: 0 };
  let matched = 0;
  for (let offset = 0; offset < data.length && matched < part.length; offset++) {
    matched = lengthAfter(matched, data[offset]);
    if (matched > longest.length) {
      longest.index = offset + 1 - matched;
      longest.length = matched;
    }
  }
  return longest;
}

/** The first offset of `part` in `data`, or -1. */
export function indexOfBytes(data: Uint8Array, part: Uint8Array): number {
  const { index, length } = longestPrefixMatch(data, part);
  return length === part.length ? index : -1;
}
