/**
 * The first offset of `part` in `data`, or -1. Knuth-Morris-Pratt, since `Buffer.indexOf` is quadratic on long
 * runs of one byte, which zero-padded data is full of.
 */
export function indexOfBytes(data: Uint8Array, part: Uint8Array): number {
  // For each prefix of `part`, the length of the longest shorter prefix that it ends with.
  const borders = new Uint32Array(part.length);
  const extend = (matched: number, byte: number): number => {
    let length = matched;
    while (length > 0 && part[length] !== byte) length = borders[length - 1];
    return part[length] === byte ? length + 1 : 0;
  };
  for (let index = 1; index < part.length; index++) borders[index] = extend(borders[index - 1], part[index]);

  let matched = 0;
  let read = 0;
  while (matched < part.length && read < data.length) matched = extend(matched, data[read++]);
  return matched === part.length ? read - matched : -1;
}
