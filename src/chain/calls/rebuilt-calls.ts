// The calls of a transaction, worked out from its opcodes. This serves nodes without `callTracer`: Hardhat 2 and Ganache.
// Inputs and outputs lie in memory, but a trace with memory repeats all of it at every step: on Hardhat 2, 160,000 gas
// took 5 GB. So the trace has only the stack, and the opcodes that write to memory are replayed here.
import type { Call } from "../../../types/transactions";
import { quantityOf } from "../../clients/receipt";
import { isPrecompile } from "../../core/address";
import { create2Address } from "../../core/contract-address";
import { NO_BYTES } from "../../core/execution";
import { keccak256 } from "../../core/hash";
import { decodeHex, type Hex, toHex } from "../../core/hex";
import { bytesToInteger, integerToWord } from "../../core/integer";
import { MAX_BYTES, MAX_MIB } from "../../core/limits";
import { Misuse } from "../../inputs/misuse";
import type { Mined } from "../block";
import { addressOperandOf, type Frame, type OpcodeTrace, operandOf, type Step } from "../opcodes";
import { type Beginning, CallList, isCreation, type OpenCall, typeOfOpcode } from "./call-list";
import { Code } from "./code";
import { Memory, sliceOf } from "./memory";
import { tooLarge } from "./trace-size";

/** The transaction, as the call that it makes. */
export interface Outermost extends Beginning {
  /** The account that it calls, or that its init code runs as. */
  readonly account: Hex;
  readonly hasAuthorizations: boolean;
}

/** A call that is being replayed. */
interface Running {
  readonly call: OpenCall;
  /** Whose storage and ether it uses. Unknown in a CREATE that fails, because the trace has no nonce. */
  readonly account: Hex | undefined;
  readonly input: Uint8Array;
  readonly memory: Memory;
  /** What its last inner call returned. */
  returnData: Uint8Array;
}

/** These only read a range of memory, but the memory grows to hold it. */
const READS_MEMORY = /^(SHA3|KECCAK256|LOG\d)$/;

const inexact = (what: string): Misuse =>
  new Misuse(`the node's trace does not show ${what}`, [
    "A node with callTracer, such as Hardhat 3 or Anvil, shows it.",
  ]);

/** The offset and the size of a range of memory, which are two stack items from `position` on. */
const rangeAt = (step: Step, position: number): [bigint, bigint] => [
  operandOf(step, position),
  operandOf(step, position + 1),
];

/** The trace has the result of an opcode on the next step's stack. Any other result would mean wrong bytes. */
function checkResult(result: bigint, next: Step): void {
  if (operandOf(next, 0) !== result) throw inexact("the bytes that a call read");
}

class Replay {
  readonly list = new CallList();
  private readonly stepsOf = new Map<Frame, Step[]>();
  private readonly calleeOf = new Map<Step | undefined, Frame>();
  private bytesSoFar = 0;

  constructor(
    private readonly mined: Mined,
    private readonly code: Code,
    { frames, steps }: OpcodeTrace,
  ) {
    for (const frame of frames) {
      this.stepsOf.set(frame, []);
      this.calleeOf.set(frame.start, frame);
    }
    for (const step of steps) this.stepsOf.get(step.frame)?.push(step);
  }

  /** Adds the call and its inner calls to the list, and gives its output. */
  async run(frame: Frame, call: OpenCall, account: Hex | undefined): Promise<Uint8Array> {
    const running = { call, account, input: decodeHex(call.input), memory: new Memory(), returnData: NO_BYTES };
    const steps = this.stepsOf.get(frame) as Step[];
    for (const [index, step] of steps.entries()) {
      const callee = this.calleeOf.get(step);
      const next = steps[index + 1];
      if (next && callee) await this.makeCall(running, step, callee, next);
      else if (next && step.op.endsWith("CODECOPY")) await this.copyCode(running, step);
      else if (next) applyToMemory(running, step, next);
      // A call opcode that fails begins no call. Ganache also leaves out the step after one, at the end of the code.
      else if (callee && (callee.last || !call.reverted)) throw inexact("how a call ended");
    }
    const output = await this.outputOf(running, frame.last);
    call.output = this.counted(output);
    return output;
  }

  private async outputOf({ call, memory }: Running, last: Step | undefined): Promise<Uint8Array> {
    if (!last)
      return !call.reverted && isPrecompile(call.to) ? this.code.precompileOutput(call.to, call.input) : NO_BYTES;
    if (last.op === "REVERT" && !call.reverted) throw inexact("the execution that was mined");
    if (last.op !== (call.reverted ? "REVERT" : "RETURN")) return NO_BYTES;
    // A REVERT that cannot take its operands, or pay for their memory, is a halt.
    if (call.reverted && Number(last.stack?.length) < 2) return NO_BYTES;
    const range = rangeAt(last, 0);
    return memory.costOf(...range) > (quantityOf(last.gas) ?? 0n) ? NO_BYTES : memory.read(...range);
  }

  private async makeCall(caller: Running, step: Step, callee: Frame, resumed: Step): Promise<void> {
    const { account: from, memory } = caller;
    if (!from) throw inexact("the address of a contract whose constructor made a call, and then failed");
    const type = typeOfOpcode(step.op) as Call["type"];
    const reverted = operandOf(resumed, 0) === 0n;

    if (isCreation(type)) {
      // The operands are the value, the init code's range, and for CREATE2 the salt.
      const initCode = memory.read(...rangeAt(step, 1));
      const to = reverted ? undefined : addressOperandOf(resumed, 0);
      const salt = type === "create2" ? integerToWord(operandOf(step, 3)) : undefined;
      const account = to ?? (salt && create2Address(from, salt, keccak256(initCode)));
      const beginning = { type, from, to, value: operandOf(step, 0), input: this.counted(initCode), reverted };
      const output = await this.run(callee, this.list.begin(caller.call, beginning), account);
      if (to) this.code.noteCreation(to, output);
      caller.returnData = reverted ? output : NO_BYTES;
      return;
    }

    // The operands are the gas, the address, the value if there is one, the input's range and the output's range.
    const hasValue = type === "call" || type === "callcode";
    const to = addressOperandOf(step, 1);
    const input = this.counted(memory.read(...rangeAt(step, hasValue ? 3 : 2)));
    const call = this.list.begin(caller.call, {
      type,
      from,
      to,
      value: hasValue ? operandOf(step, 2) : 0n,
      input,
      reverted,
    });
    caller.returnData = await this.run(callee, call, type === "call" || type === "staticcall" ? to : from);
    const [offset, size] = rangeAt(step, hasValue ? 5 : 4);
    memory.touch(offset, size);
    memory.write(offset, caller.returnData.subarray(0, Number(size)));
  }

  private async copyCode({ call, input, memory }: Running, step: Step): Promise<void> {
    if (step.op === "EXTCODECOPY") copy(memory, await this.code.at(addressOperandOf(step, 0)), step, 1);
    else copy(memory, isCreation(call.type) ? input : await this.code.runBy(call.to), step);
  }

  /** Many calls can each pass the same large input for little gas. */
  private counted(bytes: Uint8Array): Hex {
    this.bytesSoFar += bytes.length;
    if (this.bytesSoFar > MAX_BYTES)
      throw tooLarge(this.mined.node, `Its calls have more than ${MAX_MIB} MiB of data.`);
    return toHex(bytes);
  }
}

/** From `position` on, a copy's operands are the offset in memory, and the range of the source. */
function copy(memory: Memory, source: Uint8Array, step: Step, position = 0): void {
  memory.write(operandOf(step, position), sliceOf(source, ...rangeAt(step, position + 1)));
}

function applyToMemory({ call, input, memory, returnData }: Running, step: Step, next: Step): void {
  const { op } = step;
  if (op === "MSTORE") memory.write(operandOf(step, 0), integerToWord(operandOf(step, 1)));
  else if (op === "MSTORE8") memory.write(operandOf(step, 0), integerToWord(operandOf(step, 1)).subarray(-1));
  else if (op === "MCOPY") memory.write(operandOf(step, 0), memory.read(...rangeAt(step, 1)));
  else if (op === "CALLDATACOPY") copy(memory, isCreation(call.type) ? NO_BYTES : input, step);
  else if (op === "RETURNDATACOPY") copy(memory, returnData, step);
  else if (op === "MLOAD") checkResult(bytesToInteger(memory.read(operandOf(step, 0), 32n)), next);
  else if (op === "RETURNDATASIZE") checkResult(BigInt(returnData.length), next);
  else if (READS_MEMORY.test(op)) memory.touch(...rangeAt(step, 0));
}

/** `trace` has the stack of each step. */
export async function rebuildCalls(mined: Mined, outermost: Outermost, trace: OpcodeTrace): Promise<Call[]> {
  const code = new Code(mined, outermost.hasAuthorizations);
  if (trace.steps.length === 0) {
    // Anvil gives no steps unless it runs with --steps-tracing. Hardhat 2 leaves out a STOP that is the first opcode.
    const ran = isCreation(outermost.type) ? decodeHex(outermost.input) : await code.runBy(outermost.account);
    if (ran[0]) throw inexact("the opcodes that ran");
  }
  const replay = new Replay(mined, code, trace);
  await replay.run(trace.frames[0], replay.list.begin(undefined, outermost), outermost.account);
  return replay.list.calls;
}
