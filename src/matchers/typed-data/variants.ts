// Copies of EIP-712 data that each differ from it by one common mistake: a nearby nonce, or one field of the domain.
import type { AbiValue } from "../../core/abi/coding";
import { type LeafType, leafType, type Member } from "../../core/abi/type";
import { DOMAIN_FIELDS, type StructValue, type TypedData } from "../../core/abi/typed-data";
import { checksummed, isAddress } from "../../core/address";
import { isInRange } from "../../inputs/abi-leaf";
import { show } from "../../report/show";

export interface Variant {
  readonly data: TypedData;
  /** Such as "with chainId 1 in the domain, not 5". */
  readonly difference: string;
}

interface StructVariant {
  readonly struct: StructValue;
  readonly difference: string;
}

// biome-ignore format: a line for each kind of chain
const CHAIN_IDS = [
  31337, 1337, 260, // Hardhat and Anvil, Ganache and Geth, ZKsync's local node
  1, 11155111, 560048, 17000, 5, // mainnet, Sepolia, Hoodi, Holesky, Goerli
  10, 8453, 42161, 42170, 324, 59144, 534352, 81457, 5000, 130, 1101, 480, 7777777, 42220, // rollups
  11155420, 84532, 421614, 300, 59141, 534351, 1301, // their testnets
  137, 80002, 56, 97, 43114, 43113, 100, // Polygon, BNB Chain and Avalanche with their testnets, and Gnosis
].map(BigInt);

/** The values to try for a field that the domain lacks, or has wrong. */
const USUAL_VALUES: Record<string, readonly AbiValue[]> = {
  name: [""],
  version: ["1", "2", "3", "4", "0", "0.1", "1.0", "1.0.0", ""],
  chainId: CHAIN_IDS,
  verifyingContract: [`0x${"00".repeat(20)}`],
  salt: [`0x${"00".repeat(32)}`],
};

const NONCE_STEPS = [-1n, 1n, -2n, 2n];
/** Nonces are looked for in the message and in its struct members, because Permit2 has `details.nonce`. */
const NONCE_LEVELS = 2;
/** Each variant costs a hash of the whole message, and a message can have any number of nonces. */
const MAX_NONCE_VARIANTS = 8;

/** The position of a field in EIP-712's order of domain fields, or -1. */
const standardPosition = ({ name }: Member): number => DOMAIN_FIELDS.findIndex((field) => field.name === name);
const indexOfField = ({ type }: StructValue, name: string): number =>
  type.members.findIndex((member) => member.name === name);

function showField(value: AbiValue): string {
  if (typeof value === "bigint") return `${value}`;
  return isAddress(value) ? checksummed(value) : show(value);
}

function withValue({ type, value }: StructValue, index: number, field: AbiValue): StructValue {
  return { type, value: value.with(index, field) };
}

function withoutField({ type, value }: StructValue, index: number): StructValue {
  return { type: { ...type, members: type.members.toSpliced(index, 1) }, value: value.toSpliced(index, 1) };
}

/** Inserts a domain field where the standard order puts it. */
function withField({ type, value }: StructValue, member: Member, field: AbiValue): StructValue {
  const index = type.members.filter((other) => standardPosition(other) < standardPosition(member)).length;
  return {
    type: { ...type, members: type.members.toSpliced(index, 0, member) },
    value: value.toSpliced(index, 0, field),
  };
}

function* domainVariants({ domain, fullDomain }: TypedData): Iterable<StructVariant> {
  for (const [index, member] of domain.type.members.entries()) {
    if (standardPosition(member) === -1) continue;
    yield { struct: withoutField(domain, index), difference: `without ${member.name} in the domain` };
  }
  const full = fullDomain();
  for (const { name, type } of DOMAIN_FIELDS) {
    const member = { name, type: leafType(type) as LeafType };
    const index = indexOfField(domain, name);
    if (index === -1) {
      // The test may have given a value for the field, and left the field out of its EIP712Domain type.
      const given = full?.value[indexOfField(full, name)];
      for (const value of given === undefined ? USUAL_VALUES[name] : [given]) {
        const difference = `with ${name} ${showField(value)} added to the domain`;
        yield { struct: withField(domain, member, value), difference };
      }
    } else if (domain.type.members[index].type === member.type) {
      for (const value of USUAL_VALUES[name]) {
        const difference = `with ${name} ${showField(value)} in the domain, not ${showField(domain.value[index])}`;
        yield { struct: withValue(domain, index, value), difference };
      }
    }
  }
}

function* nonceVariants(struct: StructValue, levels: number): Iterable<StructVariant> {
  for (const [index, { name, type }] of struct.type.members.entries()) {
    const field = struct.value[index];
    if (type.kind === "tuple" && levels > 1) {
      for (const inner of nonceVariants({ type, value: field as AbiValue[] }, levels - 1)) {
        yield { struct: withValue(struct, index, inner.struct.value), difference: inner.difference };
      }
    } else if (type.kind === "integer" && name === "nonce") {
      for (const step of NONCE_STEPS) {
        const nonce = (field as bigint) + step;
        if (isInRange(type, nonce))
          yield { struct: withValue(struct, index, nonce), difference: `with nonce ${nonce}, not ${field}` };
      }
    }
  }
}

/** The variants of the message come first, and then those of the domain. */
export function* variantsOf(data: TypedData): Iterable<Variant> {
  let tried = 0;
  for (const { struct, difference } of data.message ? nonceVariants(data.message, NONCE_LEVELS) : []) {
    yield { data: { ...data, message: struct }, difference };
    tried++;
    if (tried === MAX_NONCE_VARIANTS) break;
  }
  for (const { struct, difference } of domainVariants(data)) yield { data: { ...data, domain: struct }, difference };
}
