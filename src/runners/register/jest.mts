import { createRequire } from "node:module";
import { ethMatchers } from "../jest";

interface Expect {
  extend(matchers: typeof ethMatchers): void;
}

function findExpect(): Expect {
  const injected = (globalThis as { expect?: Partial<Expect> }).expect;
  if (injected?.extend) return injected as Expect;
  try {
    // Jest answers for this name itself, from any folder. A static import would fail before the advice below.
    return createRequire(`${process.cwd()}/`)("@jest/globals").expect;
  } catch (cause) {
    throw new Error('Jest\'s expect is not there yet. List "eth-matchers/jest/register" in setupFilesAfterEnv.', {
      cause,
    });
  }
}

findExpect().extend(ethMatchers);
