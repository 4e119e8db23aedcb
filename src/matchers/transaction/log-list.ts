import type { Contract } from "../../clients/library";
import { checksummed, isAddress } from "../../core/address";
import type { Log } from "../../core/execution";
import type { AbiItem } from "../../inputs/abi-item";
import { decodeLog } from "../../inputs/decoded";
import { itemsIn } from "../../inputs/source";
import { show } from "../../report/show";
import { count } from "../../report/text";
import { showDecoded } from "../abi/arguments";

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

export const showEmitter = (address: unknown): string => (isAddress(address) ? checksummed(address) : show(address));

function showEvent(log: Log, events: readonly AbiItem[]): string {
  for (const event of events) {
    const values = decodeLog(log, event)?.values;
    if (values) return showDecoded(event, values);
  }
  return log.topics.length > 0 ? `an unknown event, with the topic ${show(log.topics[0])}` : "a log with no topics";
}

/** The logs at `indexes`, under a line for each run of them that has one address. */
export function listLogs(logs: readonly Log[], sources: readonly Contract[], indexes = [...logs.keys()]): string[] {
  const abis = new Map([...sources, TOKEN_EVENTS].map((source) => [source.abi, source]));
  // An anonymous event has only its shape, so a named one is the better reading.
  const events = [...abis.values()]
    .flatMap((source) => itemsIn(source, "event"))
    .toSorted((left, right) => Number(left.isAnonymous) - Number(right.isAnonymous));
  const lines: string[] = [];
  let heading = "";
  for (const index of indexes.slice(0, MAX_LISTED)) {
    const from = `From ${showEmitter(logs[index].address)}:`;
    if (from !== heading) lines.push(from);
    heading = from;
    lines.push(`  log ${index}  ${showEvent(logs[index], events)}`);
  }
  if (indexes.length > MAX_LISTED) lines.push(`  … and ${count(indexes.length - MAX_LISTED, "more log")}`);
  return lines.length > 0 ? ["", ...lines] : [];
}
