/** What a mistake would have led to, if the mistake was possible, and the words for it. */
export type Suspect = readonly [result: Uint8Array | undefined, ...hint: string[]];

/** The words of the first suspect that explains the failure. A hint is never a guess. */
export function hintOf(suspects: Iterable<Suspect>, explains: (result: Uint8Array) => boolean): string[] {
  for (const [result, ...hint] of suspects) {
    if (result && explains(result)) return hint;
  }
  return [];
}
