// Decodes what a transaction's function returned.
import type { Call } from "../../../types/transactions";
import type { Contract } from "../../clients/library";
import { SELECTOR_SIZE } from "../../core/bytes";
import { decodeHex, type Hex, toHex } from "../../core/hex";
import { readAbiData } from "../../inputs/abi-data";
import type { AbiItem } from "../../inputs/abi-item";
import { readOutputs } from "../../inputs/abi-types";
import { hasSelector } from "../../inputs/decoded";
import { Misuse } from "../../inputs/misuse";
import { itemsIn } from "../../inputs/source";
import { toPlainObject, toPlainValue } from "../../matchers/abi/user-values";
import { labelledAbis } from "../../report/labels";
import { count, excerpt, listed } from "../../report/text";

const functionFor = (calldata: Uint8Array, sources: readonly Contract[]): AbiItem | undefined =>
  sources.flatMap((source) => itemsIn(source, "function")).find((item) => hasSelector(calldata, item));

/** The function of `source` that the transaction called. Its selector picks among overloads. */
export function calledFunction({ type, input }: Pick<Call, "type" | "input">, source: Contract): AbiItem {
  if (type === "create") {
    throw new Misuse("the transaction is a deployment, and calls no function", ["The new address is contractAddress."]);
  }
  const calldata = decodeHex(input);
  if (calldata.length < SELECTOR_SIZE) {
    throw new Misuse(`the transaction calls no function: it has ${count(calldata.length, "byte")} of calldata`);
  }
  const found = functionFor(calldata, [source]);
  if (found) return found;
  const known = functionFor(calldata, labelledAbis(input));
  const selector = toHex(calldata.subarray(0, SELECTOR_SIZE));
  const has = itemsIn(source, "function").map(({ canonical }) => canonical);
  throw new Misuse(
    `the source lacks the function that the transaction called, ${excerpt(known?.canonical ?? selector)}`,
    [
      has.length > 0 ? `Its functions: ${listed(has)}.` : "It has no functions.",
      "Pass the contract that the transaction went to. For a proxy, pass its implementation.",
    ],
  );
}

/** `whyEmpty` are the lines for a function that should have returned a value, and returned nothing. */
export function decodeOutput(called: AbiItem, output: Hex, whyEmpty: readonly string[]): unknown {
  const outputs = readOutputs(called);
  const data = decodeHex(output);
  const { values, fault } = readAbiData(outputs, data, 0, "unpadded");
  const { members } = outputs;
  if (fault) {
    const declared = members.length > 0 ? excerpt(outputs.canonical) : "no return value";
    throw new Misuse(
      `${excerpt(called.canonical)} returned ${count(data.length, "byte")}, but the source declares ${declared}`,
      data.length > 0 ? fault : whyEmpty,
    );
  }
  if (members.length === 0) return undefined;
  return members.length === 1 ? toPlainValue(members[0].type, values[0]) : toPlainObject(outputs, values);
}
