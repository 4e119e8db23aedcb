// Refuses an opcode trace that is too large, before it is fetched. A node builds the whole answer in memory, and
// Hardhat's runs in the test's own process: a loop of 1.5 million gas took 3.6 GB there, with only the stack.
import { Misuse } from "../../inputs/misuse";
import type { Mined } from "../block";
import type { ChainNode } from "../node";
import type { Frame, Step } from "../opcodes";

const MB = 1_000_000;
/** `gas` bounds the trace without the stack, since a step costs about 3 gas or more. `bytes` bounds the one with it. */
const LIMITS = { gas: 5_000_000n, bytes: 200 * MB };
const SLOW_CLIENT_LIMITS = { gas: 3_000_000n, bytes: 5 * MB };
/** As JSON. */
const STEP_BYTES = 70;
const WORD_BYTES = 67;

/** How an opcode changes the height of the stack. Any other opcode takes two words and gives one, or takes one. */
const STACK_CHANGES: readonly (readonly [RegExp, number])[] = [
  [/^(PUSH\d*|DUP\d+|ADDRESS|ORIGIN|CALLER|CALLVALUE|(CALLDATA|CODE|RETURNDATA|M)SIZE|GAS(PRICE|LIMIT)?|PC)$/, 1],
  [/^(COINBASE|TIMESTAMP|NUMBER|DIFFICULTY|PREVRANDAO|CHAINID|SELFBALANCE|(BLOB)?BASEFEE)$/, 1],
  [/^(SWAP\d+|JUMPDEST|ISZERO|NOT|CLZ|BALANCE|\w+LOAD|EXTCODESIZE|\w+HASH|STOP)$/, 0],
  [/^(JUMPI|[MST]STORE8?|(ADD|MUL)MOD|LOG0|CREATE)$/, -2],
  [/^((CALLDATA|CODE|RETURNDATA|M)COPY|LOG1|CREATE2)$/, -3],
  [/^(EXTCODECOPY|LOG2)$/, -4],
  [/^((DELEGATE|STATIC)CALL|LOG3)$/, -5],
  [/^(CALL|CALLCODE|LOG4)$/, -6],
];

/** The size in bytes that these steps would have if each came with its stack. */
export function sizeWithStack(steps: readonly Step[]): number {
  const changes = new Map<string, number>();
  const heights = new Map<Frame, number>();
  let words = 0;
  for (const { op, frame } of steps) {
    if (!changes.has(op)) changes.set(op, STACK_CHANGES.find(([pattern]) => pattern.test(op))?.[1] ?? -1);
    const height = heights.get(frame) ?? 0;
    words += height;
    heights.set(frame, height + (changes.get(op) as number));
  }
  return STEP_BYTES * steps.length + WORD_BYTES * words;
}

const limitsOf = (node: ChainNode): typeof LIMITS => (node.isSlowOnLargeAnswers ? SLOW_CLIENT_LIMITS : LIMITS);

export function tooLarge(node: ChainNode, why: string): Misuse {
  return new Misuse("the transaction's trace is too large to read", [
    `The node has no callTracer, so every opcode must be traced. ${why}`,
    ...(node.isSlowOnLargeAnswers
      ? ["The limit is lower for ethers' JsonRpcProvider, which reads a large answer slowly."]
      : []),
    "Use a smaller transaction, or a node with callTracer, such as Hardhat 3 or Anvil.",
  ]);
}

export const usedTooMuchGas = ({ node, receipt }: Pick<Mined, "node" | "receipt">): boolean =>
  (receipt.gasUsed ?? 0n) > limitsOf(node).gas;

export function refuseTooMuchGas(mined: Mined): void {
  const { node, receipt } = mined;
  if (usedTooMuchGas(mined))
    throw tooLarge(node, `It used ${receipt.gasUsed} gas, and the limit is ${limitsOf(node).gas}.`);
}

export function refuseTooManyBytes(node: ChainNode, size: number): void {
  const { bytes } = limitsOf(node);
  if (size > bytes) throw tooLarge(node, `That would take ${Math.ceil(size / MB)} MB, and the limit is ${bytes / MB}.`);
}
