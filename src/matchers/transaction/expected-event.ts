// Decides whether a log is the event that a test expects.
import type { Contract } from "../../clients/library";
import type { AbiValue } from "../../core/abi/coding";
import type { Log } from "../../core/execution";
import type { Hex } from "../../core/hex";
import type { Decoded } from "../../inputs/abi-data";
import type { AbiItem } from "../../inputs/abi-item";
import { type Argument, readForCopies } from "../../inputs/arguments";
import { decodeLog } from "../../inputs/decoded";
import { Misuse } from "../../inputs/misuse";
import { findCopies, itemsIn, readAddressOf, readSource } from "../../inputs/source";
import type { Differences } from "../../report/path-diff";
import { excerpt } from "../../report/text";
import { compareArguments } from "../abi/arguments";
import { showExpected } from "../abi/show";
import { showAddress } from "./show-address";

/** Under EIP-7708, the chain itself logs each ether transfer as an ERC-20 `Transfer` from this address. */
export const SYSTEM_ADDRESS: Hex = "0xfffffffffffffffffffffffffffffffffffffffe";

const FROM_ANY_ADDRESS = "To take the event from any address, pass the ABI alone.";

const isFrom = ({ address }: Log, emitter: Hex): boolean =>
  typeof address === "string" && address.toLowerCase() === emitter;

export const isSystemLog = (log: Log): boolean => isFrom(log, SYSTEM_ADDRESS);

/** One event that a test asks for. */
export class ExpectedEvent {
  readonly source: Contract;
  readonly event: AbiItem;
  /** Undefined for an ABI alone, whose events count from any contract. */
  readonly emitter: Hex | undefined;
  private readonly args: readonly Argument[];
  /**
   * The ABI's other events, if the expected one is anonymous. An anonymous event has no signature topic, so a log of one
   * of these could have the same shape, and must not be taken for it.
   */
  private readonly namedEvents: readonly AbiItem[];

  constructor(source: unknown, name: unknown, args: unknown, role: string) {
    this.source = readSource(source, role);
    this.emitter = readAddressOf(this.source, source, role, FROM_ANY_ADDRESS);
    [this.event, this.args] = readForCopies(findCopies(this.source, "event", name), args);
    this.namedEvents = this.event.isAnonymous
      ? itemsIn(this.source, "event").filter(({ isAnonymous }) => !isAnonymous)
      : [];
  }

  isFromEmitter(log: Log): boolean {
    if (!this.emitter) return !isSystemLog(log);
    if (log.address === undefined) {
      throw new Misuse("a log has no address", [FROM_ANY_ADDRESS]);
    }
    return isFrom(log, this.emitter);
  }

  decode(log: Log): Decoded | undefined {
    return this.namedEvents.some((named) => decodeLog(log, named)?.values) ? undefined : decodeLog(log, this.event);
  }

  compare(values: readonly AbiValue[]): Differences {
    return compareArguments(this.event, values, this.args);
  }

  /** The log's decoded arguments, if the log is this event with the expected arguments. */
  match(log: Log): readonly AbiValue[] | undefined {
    const values = this.isFromEmitter(log) ? this.decode(log)?.values : undefined;
    return values && this.compare(values).total === 0 ? values : undefined;
  }

  /** The index and the decoded arguments of each log that matches. */
  matchAll(logs: readonly Log[]): Map<number, readonly AbiValue[]> {
    const matches = new Map<number, readonly AbiValue[]>();
    for (const [index, log] of logs.entries()) {
      const values = this.match(log);
      if (values) matches.set(index, values);
    }
    if (matches.size === 0) this.refuseWrongAbi(logs, 0);
    return matches;
  }

  /**
   * Call this when no log from `start` on matches. If the contract logged this event's topic in a shape that its ABI cannot
   * decode, the ABI is wrong, as when it forgets an `indexed`. The event may well have been emitted.
   */
  refuseWrongAbi(logs: readonly Log[], start: number): void {
    if (!this.emitter || this.event.isAnonymous) return;
    let events: AbiItem[] | undefined;
    for (let index = start; index < logs.length; index++) {
      const log = logs[index];
      const fault = isFrom(log, this.emitter) ? decodeLog(log, this.event)?.fault : undefined;
      if (!fault) continue;
      events ??= itemsIn(this.source, "event");
      if (events.some((event) => !event.isAnonymous && decodeLog(log, event)?.values)) continue;
      const problem = `${showAddress(this.emitter)} logged ${excerpt(this.event.canonical)} in a shape that its ABI does not decode`;
      throw new Misuse(problem, [
        `That is log ${index}. ${fault[0]}`,
        ...fault.slice(1),
        "Check that the ABI marks the same arguments as indexed as the contract does.",
      ]);
    }
  }

  toString(): string {
    return showExpected(this.event, this.args);
  }
}
