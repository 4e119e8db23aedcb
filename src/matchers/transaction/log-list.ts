// Lists a transaction's logs for a failure, decoded with every known ABI.
import type { Contract } from "../../clients/library";
import { hashOf } from "../../clients/receipt";
import type { Log } from "../../core/execution";
import type { AbiItem } from "../../inputs/abi-item";
import { decodeLog } from "../../inputs/decoded";
import { itemsIn } from "../../inputs/source";
import { labelledAbis } from "../../report/labels";
import { show } from "../../report/show";
import { count } from "../../report/text";
import { showDecoded } from "../abi/show";
import { isSystemLog } from "./expected-event";
import { INNER_FAILURE_EVENTS } from "./inner-failures";
import { showAddress } from "./show-address";

const MAX_LISTED = 10;

const TOKEN_EVENTS: Contract = {
  abi: [
    "event Transfer(address indexed from, address indexed to, uint256 value)",
    "event Transfer(address indexed from, address indexed to, uint256 indexed tokenId)",
    "event Approval(address indexed owner, address indexed spender, uint256 value)",
    "event Approval(address indexed owner, address indexed approved, uint256 indexed tokenId)",
    "event ApprovalForAll(address indexed owner, address indexed operator, bool approved)",
  ],
};

function knownEvents(sources: readonly Contract[], { address, topics }: Log): AbiItem[] {
  const labelled = labelledAbis(hashOf(topics[0]) ?? "", "event");
  // Two ABIs may give one signature different argument names, so the emitter's own ABI is tried first.
  const ofEmitter = labelled.filter((label) => label.address === String(address).toLowerCase());
  const abis = new Set(
    [...ofEmitter, ...sources, ...labelled, TOKEN_EVENTS, INNER_FAILURE_EVENTS].map(({ abi }) => abi),
  );
  const events = [...abis].flatMap((abi) => itemsIn({ abi }, "event"));
  // An anonymous event is known only by its shape, so a named one is the better reading.
  return events.toSorted((left, right) => Number(left.isAnonymous) - Number(right.isAnonymous));
}

function showEvent(log: Log, events: readonly AbiItem[]): string {
  for (const event of events) {
    const values = decodeLog(log, event)?.values;
    if (values) return showDecoded(event, values);
  }
  return log.topics.length > 0 ? `an unknown event, with the topic ${show(log.topics[0])}` : "a log with no topics";
}

/** The logs at `indexes`. Consecutive logs from one address share a heading. */
export function listLogs(logs: readonly Log[], sources: readonly Contract[], indexes = [...logs.keys()]): string[] {
  const lines: string[] = [];
  let heading = "";
  for (const index of indexes.slice(0, MAX_LISTED)) {
    const log = logs[index];
    const from = `From ${showAddress(log.address)}${isSystemLog(log) ? ", the chain's own log of ether (EIP-7708)" : ""}:`;
    if (from !== heading) lines.push(from);
    heading = from;
    lines.push(`  log ${index}  ${showEvent(log, knownEvents(sources, log))}`);
  }
  if (indexes.length > MAX_LISTED) lines.push(`  … and ${count(indexes.length - MAX_LISTED, "more log")}`);
  return lines.length > 0 ? ["", ...lines] : [];
}
