// Lists a transaction's calls for a failure, as a tree that is decoded with every known ABI.
import type { Contract } from "../../clients/library";
import { SELECTOR_SIZE } from "../../core/bytes";
import { toHex } from "../../core/hex";
import type { Frame } from "../../inputs/calls";
import { decodeAnyCall } from "../../inputs/decoded";
import { showAmount } from "../../report/amount";
import { labelledAbis } from "../../report/labels";
import { count } from "../../report/text";
import { showDecoded } from "../abi/show";
import { showAddress } from "../transaction/show-address";

const MAX_LISTED = 12;
const MAX_INDENT = 8;
/** Room for two addresses and an amount, with their names. */
const LAYOUT = { room: 180 };

const TOKEN_FUNCTIONS: Contract = {
  abi: [
    "function transfer(address to, uint256 value)",
    "function transferFrom(address from, address to, uint256 value)",
    "function approve(address spender, uint256 value)",
    "function balanceOf(address account)",
  ],
};

function showFunction({ to, calldata }: Frame, source: Contract): string {
  if (!calldata?.length) return "";
  const selector = toHex(calldata.subarray(0, SELECTOR_SIZE));
  const labelled = labelledAbis(selector);
  // Two ABIs may give one function different argument names, so the callee's own ABI is tried first.
  const abis = [...labelled.filter(({ address }) => address === to), source, ...labelled, TOKEN_FUNCTIONS];
  const call = decodeAnyCall(calldata, abis);
  if (call) return ` ${showDecoded(call.item, call.values, LAYOUT)}`;
  return ` ${selector}${calldata.length > SELECTOR_SIZE ? "…" : ""}`;
}

function showFrame(frame: Frame, source: Contract): string {
  const notes = [
    ...(frame.type === "call" ? [] : [frame.type]),
    ...(frame.value > 0n ? [showAmount(frame.value)] : []),
    ...(frame.reverted ? ["reverted"] : []),
  ];
  const indent = "  ".repeat(Math.max(0, Math.min(frame.depth, MAX_INDENT)));
  return `${indent}${showAddress(frame.to)}${showFunction(frame, source)}${notes.map((note) => ` [${note}]`).join("")}`;
}

/** The frames at `indexes`, each indented by its depth. */
export function listCalls(frames: readonly Frame[], source: Contract, indexes: readonly number[]): string[] {
  const listed = indexes.slice(0, MAX_LISTED);
  const width = String(listed.at(-1)).length;
  const lines = listed.map((index) => `  call ${String(index).padEnd(width)}  ${showFrame(frames[index], source)}`);
  const rest = indexes.length - listed.length;
  return ["", ...lines, ...(rest > 0 ? [`  … and ${count(rest, "more call")}`] : [])];
}

/** All the frames if they fit, and otherwise those that ran the code at `address`, if there are any. */
export function listCallsNear(frames: readonly Frame[], source: Contract, address: string | undefined): string[] {
  const all = [...frames.keys()];
  const near = all.length > MAX_LISTED ? all.filter((index) => frames[index].to === address) : [];
  if (near.length === 0) return listCalls(frames, source, all);
  return [`These are the calls to ${showAddress(address)}:`, ...listCalls(frames, source, near)];
}
