// Asks the node for a transaction's calls, by whichever trace it has.
import type { Call } from "../../../types/transactions";
import { innermostMessage } from "../../clients/error";
import { quantityOf } from "../../clients/receipt";
import { isAddress } from "../../core/address";
import { createAddress } from "../../core/contract-address";
import { type Hex, toBytes, toHex } from "../../core/hex";
import { hasOnlyDefaultTracer } from "../../core/node-messages";
import { isRecord } from "../../core/objects";
import { ignoreRejection, Misuse } from "../../inputs/misuse";
import { quoteError } from "../../report/error-text";
import type { Result } from "../action";
import type { Mined } from "../block";
import { type Answer, malformedAnswer, objectIn } from "../node";
import { type OpcodeTrace, readOpcodeTrace } from "../opcodes";
import { bytesOf } from "../trace";
import { CALL_TRACER, WITH_STACK, WITHOUT_STACK } from "../trace-options";
import { readCallTrace } from "./call-tracer";
import { type Outermost, rebuildCalls } from "./rebuilt-calls";
import { refuseTooManyBytes, refuseTooMuchGas, sizeWithStack, usedTooMuchGas } from "./trace-size";

/** What the first and cheapest trace of a transaction tells. */
export interface Traced {
  /** The transaction's own call. Ganache's first trace lacks its output. */
  readonly outermost: Pick<Call, "type" | "input"> & { readonly output?: Hex };
  /** Without `callTracer`, this is a function that takes a second trace. */
  readonly calls: Call[] | (() => Promise<Call[]>);
}

function opcodesIn(answer: Answer): OpcodeTrace {
  const trace = readOpcodeTrace(answer);
  if (trace) return trace;
  if ("result" in answer) throw malformedAnswer("debug_traceTransaction", answer.result, "a trace");
  throw new Misuse("the node gives no trace of the transaction", [
    `The request debug_traceTransaction met an error. ${quoteError(answer.error)}`,
  ]);
}

/** A node runs the transaction again to trace it. That can end differently, on state that the node has lost. */
function refuseOtherEnding({ receipt }: Mined, hasFailed: unknown): void {
  if (hasFailed !== receipt.isSuccess) return;
  throw new Misuse(`the transaction ${hasFailed ? "fails" : "succeeds"} in the node's trace, but not in its receipt`);
}

async function fetchOutermost({ node, hash, receipt }: Mined): Promise<Outermost> {
  const answer = await node.askExisting("eth_getTransactionByHash", hash);
  const { to, authorizationList, ...fields } = isRecord(answer) ? answer : {};
  const [input, value, nonce] = [toBytes(fields.input), quantityOf(fields.value), quantityOf(fields.nonce)];
  const from = receipt.from as Hex;
  const account = to ?? (nonce === undefined ? undefined : createAddress(from, nonce));
  if (!input || value === undefined || !isAddress(account)) {
    throw malformedAnswer("eth_getTransactionByHash", answer, "a transaction");
  }
  return {
    type: to ? "call" : "create",
    from,
    to: to || receipt.isSuccess ? account : undefined,
    value,
    input: toHex(input),
    reverted: !receipt.isSuccess,
    account,
    hasAuthorizations: Array.isArray(authorizationList),
  };
}

/** `size` is that of the trace with the stack. The steps of the first trace are not kept, because they are many. */
function tracedByOpcodes(mined: Mined, outermost: Outermost, output: Hex | undefined, size: number): Traced {
  const { node, hash } = mined;
  return {
    outermost: { ...outermost, output },
    async calls() {
      refuseTooManyBytes(node, size);
      return rebuildCalls(mined, outermost, opcodesIn(await node.attempt("debug_traceTransaction", hash, WITH_STACK)));
    },
  };
}

async function isGanache({ node }: Mined): Promise<boolean> {
  const answer = await node.attempt("web3_clientVersion");
  return "result" in answer && /^ganache/i.test(String(answer.result));
}

/** Asks for the first trace while the caller still checks that the transaction is in its block. That saves a round trip. */
export function askAhead({ node, hash, receipt }: Result): Promise<Answer> | undefined {
  if (!node || !hash || !receipt || usedTooMuchGas({ node, receipt })) return undefined;
  const answer = node.attempt("debug_traceTransaction", hash, CALL_TRACER);
  ignoreRejection(answer);
  return answer;
}

export async function trace(mined: Mined, askedAhead?: Promise<Answer>): Promise<Traced> {
  const { node, hash } = mined;
  // Ganache answers a request for `callTracer` with every opcode.
  if (usedTooMuchGas(mined) && (await isGanache(mined))) refuseTooMuchGas(mined);
  let answer = await (askedAhead ?? node.attempt("debug_traceTransaction", hash, CALL_TRACER));
  const top = objectIn(answer);
  if (top && "type" in top) {
    const calls = readCallTrace(top);
    refuseOtherEnding(mined, calls[0].reverted);
    return { outermost: calls[0], calls };
  }
  if (!top) {
    // Past the limit, a node that has no trace at all should still say so.
    if (!("error" in answer) || hasOnlyDefaultTracer(innermostMessage(answer.error))) refuseTooMuchGas(mined);
    if (!usedTooMuchGas(mined)) answer = await node.attempt("debug_traceTransaction", hash, WITHOUT_STACK);
  }
  const size = sizeWithStack(opcodesIn(answer).steps);
  // Ganache has no `failed`, and its `returnValue` is always empty.
  const { failed, returnValue } = objectIn(answer) ?? {};
  refuseOtherEnding(mined, failed);
  const output = failed === false ? bytesOf(returnValue) : undefined;
  return tracedByOpcodes(mined, await fetchOutermost(mined), output && toHex(output), size);
}
