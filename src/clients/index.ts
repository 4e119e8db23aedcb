import { isObject, type Members } from "../core/objects";
import { bigNumbers } from "./big-numbers";
import { ethers5 } from "./ethers5";
import { ethers6 } from "./ethers6";
import type { Library } from "./library";
import { merkletreejs } from "./merkletreejs";
import { viem } from "./viem";
import { web3 } from "./web3";

/** ethers 6 comes first: its contracts and results answer to any name that their ABI has. */
const LIBRARIES: readonly Library[] = [ethers6, ethers5, viem, web3, bigNumbers, merkletreejs];

type Answer<Question extends keyof Library> = ReturnType<NonNullable<Library[Question]>> | undefined;

type Asker = (value: Members) => unknown;

// Every object in a comparison is asked about, so only the libraries that answer a question are listed for it.
const askers = new Map<keyof Library, Asker[]>();
for (const [question, asker] of LIBRARIES.flatMap(Object.entries) as [keyof Library, Asker][]) {
  askers.set(question, [...(askers.get(question) ?? []), asker]);
}

/** The answer of the first library that knows the value. */
export function ask<Question extends keyof Library>(question: Question, value: unknown): Answer<Question> {
  if (!isObject(value) && typeof value !== "function") return undefined;
  for (const asker of askers.get(question) ?? []) {
    const answer = asker(value as Members);
    if (answer !== undefined) return answer as Answer<Question>;
  }
  return undefined;
}
