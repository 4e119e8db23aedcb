// What an opcode trace leaves out, and the node is asked for: the code of accounts, and what precompiles returned.
import { type Hex, toBytes, toHex } from "../../core/hex";
import { Misuse } from "../../inputs/misuse";
import { type Mined, nameOf } from "../block";
import { malformedAnswer } from "../node";

/** The code of an EIP-7702 account. */
const DELEGATION = /^0xef0100([0-9a-f]{40})$/;

export class Code {
  /** By lower-case address. */
  private readonly known = new Map<string, Uint8Array>();

  /** `hasAuthorizations` is true for an EIP-7702 transaction, which sets code before its first opcode. */
  constructor(
    private readonly mined: Mined,
    private readonly hasAuthorizations: boolean,
  ) {}

  noteCreation(address: Hex, code: Uint8Array): void {
    this.known.set(address.toLowerCase(), code);
  }

  /** The code that the account had during the transaction. */
  async at(address: Hex): Promise<Uint8Array> {
    const key = address.toLowerCase() as Hex;
    if (!this.known.has(key)) this.known.set(key, await this.fetch(key));
    return this.known.get(key) as Uint8Array;
  }

  /** The code that a call to the account ran. */
  async runBy(address: Hex): Promise<Uint8Array> {
    const code = await this.at(address);
    const delegate = code[0] === 0xef && DELEGATION.exec(toHex(code))?.[1];
    return delegate ? this.at(`0x${delegate}`) : code;
  }

  /** A precompile depends on its input alone, so the same call gives the same output. */
  precompileOutput(to: Hex, data: Hex): Promise<Uint8Array> {
    return this.askBytes("eth_call", { to, data }, this.mined.blockTag);
  }

  private async fetch(address: Hex): Promise<Uint8Array> {
    const { parentTag, blockTag, earlier, labels } = this.mined;
    const before = await this.askBytes("eth_getCode", address, parentTag);
    if (earlier.length === 0 && !this.hasAuthorizations) return before;
    const after = await this.askBytes("eth_getCode", address, blockTag);
    if (before.length === 0 || toHex(before) === toHex(after)) return after;
    throw new Misuse(`the node's trace lacks the code of ${nameOf(address, labels)}, which changed in this block`);
  }

  private async askBytes(method: "eth_call" | "eth_getCode", ...params: unknown[]): Promise<Uint8Array> {
    const answer = await this.mined.node.ask(method, ...params);
    const bytes = toBytes(answer);
    if (!bytes) throw malformedAnswer(method, answer, "bytes");
    return bytes;
  }
}
