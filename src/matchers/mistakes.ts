// When a hash or a signer is wrong, a matcher computes what each common mistake would have given. It names a mistake
// only if the result matches, so such a hint is never a guess.

export interface Mistake {
  /** The hash or digest that the mistake leads to. Undefined if the mistake cannot be made with this input. */
  readonly result: Uint8Array | undefined;
  /** The lines that name the mistake in a failure. */
  readonly hint: readonly string[];
}

export function mistake(result: Uint8Array | undefined, ...hint: string[]): Mistake {
  return { result, hint };
}

/** The hint of the first mistake whose result explains the failure, or no lines. */
export function findHint(mistakes: Iterable<Mistake>, explains: (result: Uint8Array) => boolean): readonly string[] {
  for (const { result, hint } of mistakes) {
    if (result && explains(result)) return hint;
  }
  return [];
}
