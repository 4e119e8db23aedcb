// Decodes a log as one event of an ABI, revert data as one error, and calldata as one function.
import type { Contract } from "../clients/library";
import type { AbiValue } from "../core/abi/coding";
import { concatBytes, isByteArray, SELECTOR_SIZE, WORD_SIZE } from "../core/bytes";
import type { Log } from "../core/execution";
import { toBytes, toHex } from "../core/hex";
import { count } from "../report/text";
import { type Decoded, readAbiData } from "./abi-data";
import type { AbiItem } from "./abi-item";
import { bytesOf } from "./bytes";
import { itemsIn } from "./source";

const topicCount = (event: AbiItem): number => event.topics.members.length + (event.isAnonymous ? 0 : 1);

function startsWithHash({ topics: [first] }: Log, { hash }: AbiItem): boolean {
  if (isByteArray(first)) return toHex(first) === hash;
  return typeof first === "string" && first.toLowerCase() === hash;
}

/** Returns undefined for a log of another event, and a fault for a log with this event's topic but another shape. */
export function decodeLog(log: Log, event: AbiItem): Decoded | undefined {
  if (event.isAnonymous ? log.topics.length !== topicCount(event) : !startsWithHash(log, event)) return undefined;
  if (log.topics.length !== topicCount(event)) {
    return {
      fault: [`It has ${count(log.topics.length, "topic")}, not ${topicCount(event)}: other arguments are indexed.`],
    };
  }
  const words = Array.from(log.topics.slice(event.isAnonymous ? 0 : 1), (topic) => toBytes(topic));
  if (!words.every((word): word is Uint8Array => word?.length === WORD_SIZE))
    return { fault: ["A topic is not 32 bytes."] };
  const bytes = bytesOf(log.data, "a log's data");
  if (!bytes) return { fault: ["Its data is not bytes."] };

  const indexed = readAbiData(event.topics, concatBytes(words), 0);
  if (indexed.fault) return indexed;
  const others = readAbiData(event.data, bytes, 0);
  if (others.fault) return others;
  // Merge the two lists into the order in which the event declares its parameters.
  const values = event.parameters.members.map(({ isIndexed }) => (isIndexed ? indexed : others).values.shift());
  return { values: values as AbiValue[] };
}

export function hasSelector(data: Uint8Array, error: AbiItem): boolean {
  return data.length >= SELECTOR_SIZE && error.hash.startsWith(toHex(data.subarray(0, SELECTOR_SIZE)));
}

/** Returns undefined for the data of another error, and a fault for data with this error's selector but bad arguments. */
export function decodeRevert(data: Uint8Array, error: AbiItem): Decoded | undefined {
  // Assembly often reverts without the zeros that would fill the last word.
  return hasSelector(data, error) ? readAbiData(error.parameters, data, SELECTOR_SIZE, "unpadded") : undefined;
}

/** The same for calldata. A contract ignores bytes after the arguments, such as the sender that an ERC-2771 relay adds. */
export function decodeCall(data: Uint8Array, called: AbiItem): Decoded | undefined {
  return hasSelector(data, called) ? readAbiData(called.parameters, data, SELECTOR_SIZE, "suffixed") : undefined;
}

/** Decodes calldata as the first function of these ABIs that fits it. */
export function decodeAnyCall(
  data: Uint8Array,
  abis: readonly Contract[],
): { item: AbiItem; values: AbiValue[] } | undefined {
  for (const abi of abis) {
    for (const item of itemsIn(abi, "function")) {
      const values = decodeCall(data, item)?.values;
      if (values) return { item, values };
    }
  }
  return undefined;
}
