import type { Contract } from "../../clients/library";
import type { AbiValue } from "../../core/abi/coding";
import type { Log } from "../../core/execution";
import type { Hex } from "../../core/hex";
import type { Decoded } from "../../inputs/abi-data";
import type { AbiItem } from "../../inputs/abi-item";
import { type Argument, readArguments } from "../../inputs/arguments";
import { decodeLog } from "../../inputs/decoded";
import { Misuse } from "../../inputs/misuse";
import { findItem, itemsIn, readEmitter, readSource } from "../../inputs/source";
import type { Differences } from "../../report/path-diff";
import { compareArguments, showExpected } from "../abi/arguments";

/** One event that a test asks for. */
export class ExpectedEvent {
  readonly source: Contract;
  readonly event: AbiItem;
  /** Missing where any address will do. */
  readonly emitter: Hex | undefined;
  private readonly args: readonly Argument[];
  /** For an anonymous event, the ABI's named ones, whose logs may have its shape. */
  private readonly rivals: readonly AbiItem[];

  constructor(source: unknown, name: unknown, args: unknown, role: string) {
    this.source = readSource(source, role);
    this.emitter = readEmitter(this.source, role);
    this.event = findItem(this.source, "event", name);
    this.args = readArguments(this.event, args);
    this.rivals = this.event.isAnonymous ? itemsIn(this.source, "event").filter(({ isAnonymous }) => !isAnonymous) : [];
  }

  isFromEmitter({ address }: Log): boolean {
    if (this.emitter && address === undefined) {
      throw new Misuse("a log has no address", ["To take the event from any address, pass the ABI alone."]);
    }
    return !this.emitter || (typeof address === "string" && address.toLowerCase() === this.emitter);
  }

  decode(log: Log): Decoded | undefined {
    return this.rivals.some((rival) => decodeLog(log, rival)?.values) ? undefined : decodeLog(log, this.event);
  }

  compare(values: readonly AbiValue[]): Differences {
    return compareArguments(this.event, values, this.args);
  }

  matches(log: Log): boolean {
    const values = this.isFromEmitter(log) ? this.decode(log)?.values : undefined;
    return values !== undefined && this.compare(values).total === 0;
  }

  toString(): string {
    return showExpected(this.event, this.args);
  }
}
