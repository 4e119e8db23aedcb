// Typed data as it would be after each of the usual mistakes.
import type { AbiValue } from "../../core/abi/coding";
import { type LeafType, leafType, type Member } from "../../core/abi/type";
import { DOMAIN_FIELDS, type StructValue, type TypedData } from "../../core/abi/typed-data";
import { checksummed, isAddress } from "../../core/address";
import { show } from "../../report/show";

/** The data, and how it differs: "with chainId 1, not 5". */
export type Variant = readonly [data: TypedData, difference: string];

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

const rankOf = ({ name }: Member): number => DOMAIN_FIELDS.findIndex((field) => field.name === name);
const showField = (value: AbiValue): string =>
  typeof value === "bigint" ? `${value}` : isAddress(value) ? checksummed(value) : show(value);

function spliced(
  { type, value }: StructValue,
  at: number,
  removed: number,
  ...added: [Member, AbiValue][]
): StructValue {
  return {
    type: { ...type, members: type.members.toSpliced(at, removed, ...added.map(([member]) => member)) },
    value: value.toSpliced(at, removed, ...added.map(([, field]) => field)),
  };
}

function* domainVariants({ domain, fullDomain }: TypedData): Iterable<[StructValue, string]> {
  const { members } = domain.type;
  const full = fullDomain();
  for (const [index, { name }] of members.entries()) {
    if (rankOf(members[index]) !== -1) yield [spliced(domain, index, 1), `without ${name} in the domain`];
  }
  for (const { name, type } of DOMAIN_FIELDS) {
    const member = { name, type: leafType(type) as LeafType };
    const index = members.findIndex((other) => other.name === name);
    if (index === -1) {
      const given = full?.value[full.type.members.findIndex((other) => other.name === name)];
      const at = members.filter((other) => rankOf(other) < rankOf(member)).length;
      for (const value of given === undefined ? USUAL_VALUES[name] : [given]) {
        yield [spliced(domain, at, 0, [member, value]), `with ${name} ${showField(value)} added to the domain`];
      }
    } else if (members[index].type === member.type) {
      for (const value of USUAL_VALUES[name]) {
        const difference = `with ${name} ${showField(value)} in the domain, not ${showField(domain.value[index])}`;
        yield [spliced(domain, index, 1, [member, value]), difference];
      }
    }
  }
}

/** Permit2 has its nonce one struct down. */
function* nonceVariants({ type, value }: StructValue, levels: number): Iterable<[AbiValue[], string]> {
  for (const [index, member] of type.members.entries()) {
    const field = value[index];
    if (member.type.kind === "tuple" && levels > 1) {
      const inner = nonceVariants({ type: member.type, value: field as AbiValue[] }, levels - 1);
      for (const [changed, difference] of inner) yield [value.with(index, changed), difference];
    }
    if (member.name !== "nonce" || member.type.kind !== "integer") continue;
    const { bits, signed } = member.type;
    const nonces = NONCE_STEPS.map((step) => (field as bigint) + step);
    for (const nonce of nonces.filter((near) => near === (signed ? BigInt.asIntN : BigInt.asUintN)(bits, near))) {
      yield [value.with(index, nonce), `with nonce ${nonce}, not ${field}`];
    }
  }
}

/** Each costs a hash of the whole message, and a message can have any number of nonces. */
const MAX_NONCE_VARIANTS = 8;

export function* variantsOf(data: TypedData): Iterable<Variant> {
  const { message } = data;
  let tried = 0;
  for (const [value, difference] of message ? nonceVariants(message, 2) : []) {
    if (++tried > MAX_NONCE_VARIANTS) break;
    yield [{ ...data, message: { type: (message as StructValue).type, value } }, difference];
  }
  for (const [domain, difference] of domainVariants(data)) yield [{ ...data, domain }, difference];
}
