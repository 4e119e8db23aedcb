// The objects of merkletreejs. `library.ts` says what each method is for.
import type { Library } from "./library";

export const merkletreejs = {
  proofAdvice: (value) =>
    Object.hasOwn(value, "position") && Object.hasOwn(value, "data")
      ? "It is an item of merkletreejs's getProof(): use getHexProof()."
      : undefined,
} satisfies Library;
