// Decides which frames are calls of the function that a test expects, and how each differs from what was expected.
import type { Contract } from "../../clients/library";
import { checksummed } from "../../core/address";
import { sameBytes } from "../../core/bytes";
import type { Hex } from "../../core/hex";
import type { AbiItem } from "../../inputs/abi-item";
import { readAccount } from "../../inputs/account";
import { readAmount } from "../../inputs/amount";
import { type Argument, readForCopies } from "../../inputs/arguments";
import type { Frame } from "../../inputs/calls";
import { decodeCall, hasSelector } from "../../inputs/decoded";
import { Misuse } from "../../inputs/misuse";
import { findCopies, readAddressOf, readSource } from "../../inputs/source";
import { showAmount } from "../../report/amount";
import { Path } from "../../report/path";
import { type Differences, Remark } from "../../report/path-diff";
import { excerpt } from "../../report/text";
import { compareArguments } from "../abi/arguments";
import { showExpected } from "../abi/show";
import { showAddress } from "../transaction/show-address";

/** Ethereum's precompiles are 0x01 to 0x11, and 0x100. They have no functions, and Vyper copies calldata through one. */
const PRECOMPILE = /^0x0{37}(00[1-9a-f]|01[01]|100)$/;

/** A proxy's `delegatecall` repeats the proxy's calldata. A clone with immutable arguments adds those at the end. */
function onlyForwards({ type, calldata }: Frame, caller: Uint8Array): boolean {
  return type === "delegatecall" && sameBytes((calldata as Uint8Array).subarray(0, caller.length), caller);
}

/** One call that a test asks for. */
export class ExpectedCall {
  readonly source: Contract;
  readonly called: AbiItem;
  /** Undefined for an ABI alone, whose functions count on any contract. */
  readonly to: Hex | undefined;
  private readonly args: readonly Argument[];
  private readonly from: Hex | undefined;
  private readonly value: bigint | undefined;

  constructor(source: unknown, name: unknown, args: unknown, { from, value }: { from?: unknown; value?: unknown }) {
    this.source = readSource(source, "the source");
    this.to = readAddressOf(this.source, source, "the source", "To take a call to any address, pass the ABI alone.");
    [this.called, this.args] = readForCopies(findCopies(this.source, "function", name), args);
    this.from = from === undefined ? undefined : readAccount(from, "the option from");
    this.value = value === undefined ? undefined : readAmount(value, "the option value");
    if (this.value !== undefined && this.value < 0n) {
      throw new Misuse("the option value is negative", ["It is the ether that the call sends."]);
    }
  }

  /** The indexes of the frames that call the function at `to`, or else on any contract, with any arguments. */
  callsIn(frames: readonly Frame[], to: Hex | undefined): number[] {
    /** At each depth, the calldata of the latest frame, if that frame calls the function. */
    const open: (Uint8Array | undefined)[] = [];
    return frames.flatMap((frame, index) => {
      const { calldata, depth } = frame;
      open[depth] = calldata && hasSelector(calldata, this.called) ? calldata : undefined;
      if (!open[depth]) return [];
      const caller = open[depth - 1];
      const counts = to ? frame.to === to : !PRECOMPILE.test(frame.to) && !(caller && onlyForwards(frame, caller));
      return counts ? [index] : [];
    });
  }

  /** For one of the frames of `callsIn`. Gives a misuse if the verdict would need arguments that do not decode. */
  compare(frame: Frame, index: number): Differences | Misuse {
    const { values, fault } = decodeCall(frame.calldata as Uint8Array, this.called) ?? {};
    const differences = compareArguments(this.called, values ?? [], values ? this.args : []);
    const { from, value } = this;
    if (from !== undefined && frame.from !== from) {
      differences.add(Path.called("the caller"), () => [checksummed(frame.from), checksummed(from)]);
    }
    if (value !== undefined && frame.value !== value) {
      const sides = (): [Remark, Remark] => [new Remark(showAmount(frame.value)), new Remark(showAmount(value))];
      differences.add(Path.called("the ether sent"), sides);
    }
    if (!fault || this.args.length === 0 || differences.total > 0) return differences;
    const problem = `call ${index} has the selector of ${excerpt(this.called.canonical)}, but its arguments do not decode`;
    return new Misuse(problem, [...fault, "To count the call whatever its arguments are, leave them out."]);
  }

  toString(): string {
    return [
      showExpected(this.called, this.args),
      ...(this.to ? [`on ${showAddress(this.to)}`] : []),
      ...(this.from ? [`from ${showAddress(this.from)}`] : []),
      ...(this.value === undefined ? [] : [`with ${showAmount(this.value)}`]),
    ].join(" ");
  }
}
