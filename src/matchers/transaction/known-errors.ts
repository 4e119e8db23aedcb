// Decodes revert data for a message, with every known ABI. An error in a `bytes` argument of another is decoded too.
import { errorAbiOf } from "../../clients";
import { causesOf } from "../../clients/error";
import type { Contract } from "../../clients/library";
import type { AbiValue } from "../../core/abi/coding";
import { type AbiType, childType } from "../../core/abi/type";
import { SELECTOR_SIZE } from "../../core/bytes";
import { decodeHex, type Hex, toHex } from "../../core/hex";
import type { AbiItem } from "../../inputs/abi-item";
import { decodeRevert, hasSelector } from "../../inputs/decoded";
import { itemsIn } from "../../inputs/source";
import { labelledAbis } from "../../report/labels";
import { showReason } from "../../report/show";
import { explainPanic, panicError, reasonError } from "../abi/built-in-errors";
import { showDecoded } from "../abi/show";
import { standardErrors } from "./standard-errors";

/** How many errors inside the outermost one are decoded. Deeper ones stay hex. */
const MAX_NESTING = 4;
/** The error is the cause of the failure, so it gets far more room than a log in a list. */
const ERROR_ROOM = 1200;

interface DecodedError {
  readonly error: AbiItem;
  readonly values: readonly AbiValue[];
}

function* bytesValuesIn(type: AbiType, value: AbiValue): Iterable<Hex> {
  if (type.kind === "bytes") yield value as Hex;
  if (type.kind !== "array" && type.kind !== "tuple") return;
  for (const [index, item] of (value as AbiValue[]).entries()) yield* bytesValuesIn(childType(type, index), item);
}

export class KnownErrors {
  /** `thrown` is the client's error, which may carry an ABI of its own. */
  constructor(
    private readonly sources: readonly Contract[],
    private readonly thrown: unknown,
  ) {}

  /** A generator, so that the artifacts are not read for an error that the test's own ABIs have. */
  private *errorsFor(data: Uint8Array): Iterable<AbiItem> {
    const errorsIn = (abis: readonly Contract[]): AbiItem[] => abis.flatMap((abi) => itemsIn(abi, "error"));
    yield* [reasonError(), panicError(), ...errorsIn(this.sources)];
    if (data.length < SELECTOR_SIZE) return;
    // The client's come last, because ethers and web3.js keep an error's types but not its argument names.
    const ofClient = causesOf(this.thrown).map((cause) => ({ abi: errorAbiOf(cause) ?? [] }));
    yield* errorsIn([...labelledAbis(toHex(data.subarray(0, SELECTOR_SIZE)), "error"), standardErrors(), ...ofClient]);
  }

  withSelectorOf(data: Uint8Array): AbiItem | undefined {
    return [...this.errorsFor(data)].find((error) => hasSelector(data, error));
  }

  decode(data: Uint8Array): DecodedError | undefined {
    for (const error of this.errorsFor(data)) {
      const values = decodeRevert(data, error)?.values;
      if (values) return { error, values };
    }
    return undefined;
  }

  /** The error with its arguments, or undefined if no known error decodes the data. */
  show(data: Uint8Array, nesting = 0, room = ERROR_ROOM): string | undefined {
    const decoded = nesting <= MAX_NESTING ? this.decode(data) : undefined;
    if (!decoded) return undefined;
    const { error, values } = decoded;
    if (error.hash === reasonError().hash) return `Error(${showReason(values[0])})`;
    if (error.hash === panicError().hash) return explainPanic(values[0] as bigint);
    return showDecoded(error, values, {
      room: room - error.name.length,
      showBytes: (bytes, left) => this.show(decodeHex(bytes), nesting + 1, left),
    });
  }

  /** Looks for a nested `bytes` argument that `isWanted` accepts, and returns the errors around it, outermost first. */
  wrappersOf(data: Uint8Array, isWanted: (inner: Uint8Array) => boolean, nesting = 0): AbiItem[] | undefined {
    const decoded = nesting < MAX_NESTING ? this.decode(data) : undefined;
    if (!decoded) return undefined;
    for (const bytes of bytesValuesIn(decoded.error.parameters, decoded.values)) {
      const inner = decodeHex(bytes);
      const deeper = isWanted(inner) ? [] : this.wrappersOf(inner, isWanted, nesting + 1);
      if (deeper) return [decoded.error, ...deeper];
    }
    return undefined;
  }
}
