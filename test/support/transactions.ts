// A contract, with logs and revert data for it that ethers encodes.
import { Contract, Interface, ZeroAddress } from "ethers";
import { CHECKSUMMED, HELLO_HASH, LOWER, OTHER } from "./values";

export const ABI = [
  "function transfer(address to, uint256 value) returns (bool)",
  "event Transfer(address indexed from, address indexed to, uint256 value)",
  "event Named(string indexed key, string value)",
  "event Placed((address maker, uint256[] ids) order)",
  "event Tagged(bytes32 indexed tag)",
  "event Plain(uint256 n)",
  "event Over(uint256 n)",
  "event Over(address who)",
  "error Short(uint256 has, uint256 needs)",
  "error Paused()",
];
export const coder = new Interface(ABI);
export const JSON_ABI = JSON.parse(coder.formatJson());
export const token = new Contract(CHECKSUMMED, ABI);

export const log = (name, values, address = LOWER) => ({ address, ...coder.encodeEventLog(name, values) });
export const mint = (value, address = LOWER) => log("Transfer", [ZeroAddress, OTHER, value], address);
export const receipt = (logs, status = 1) => ({
  transactionHash: HELLO_HASH,
  blockNumber: 1,
  gasUsed: 50_000n,
  status,
  logs,
});

export const errorData = (name, ...values) => coder.encodeErrorResult(name, values);
export const thrown = (data, message = "execution reverted") =>
  new Error("call failed", { cause: Object.assign(new Error(message), { code: 3, data }) });

export const USE_OUTCOME_OF = "Wait for what happened first, and check what await outcomeOf(transaction) gives.";
/** Where EIP-7708's logs come from. */
export const SYSTEM = "0xffffFFFfFFffffffffffffffFfFFFfffFFFfFFfE";
export const CHECK_INDEXED = "Check that the ABI marks the same arguments as indexed as the contract does.";
export const PASS_LABELS = "To decode it, name the contract that declares it in outcomeOf(…, { labels }).";
export const ASK_THE_NODE = "A receipt does not say why: pass it to outcomeOf(…, { client }), which asks the node.";
