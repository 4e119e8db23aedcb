// Reads the value that a test gives for an ABI type that is not an array or a tuple.
import { toInteger } from "../clients/values";
import type { AbiValue } from "../core/abi/coding";
import type { LeafType } from "../core/abi/type";
import { parseAmount } from "../core/amount";
import { toHex } from "../core/hex";
import { whyNotInteger } from "../report/hex-faults";
import { readAccount } from "./account";
import { readBytes, readSized, readText } from "./bytes";
import { refuseOversize } from "./limits";
import { refuseData } from "./misuse";

type IntegerType = LeafType & { kind: "integer" };

const NOT_AN_AMOUNT = "Write a whole number, such as '1000', '0x3e8', '1e18' or '1.5 ether'.";

/** A decimal with no unit or exponent. `formatEther` gives `"1.0"`, which is not meant as 1 wei. */
const BARE_DECIMAL = /\.[\d_]*$/;

export function isInRange({ signed, bits }: IntegerType, integer: bigint): boolean {
  return integer === (signed ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer));
}

function readAnyInteger(value: unknown, role: string, wanted: string): bigint {
  if (typeof value !== "string") return toInteger(value) ?? refuseData(value, role, wanted, whyNotInteger(value));
  const amount = parseAmount(value);
  if (typeof amount !== "bigint" || BARE_DECIMAL.test(value)) refuseData(value, role, wanted, [NOT_AN_AMOUNT]);
  return amount;
}

function readAbiInteger(type: IntegerType, value: unknown, role: string): bigint {
  refuseOversize(value, role);
  const { canonical, signed, bits } = type;
  const wanted = `a valid ${canonical}`;
  const integer = readAnyInteger(value, role, wanted);
  if (isInRange(type, integer)) return integer;
  const range = signed ? `-2^${bits - 1} to 2^${bits - 1} - 1` : `0 to 2^${bits} - 1`;
  return refuseData(value, role, wanted, [`The range is ${range}.`]);
}

export function readLeaf(type: LeafType, value: unknown, role: string): AbiValue {
  switch (type.kind) {
    case "integer":
      return readAbiInteger(type, value, role);
    case "address":
      return readAccount(value, role);
    case "bool":
      return typeof value === "boolean" ? value : refuseData(value, role, "a bool", ["Write true or false."]);
    case "fixedBytes":
      return toHex(readSized(value, role, `a ${type.canonical}`, type.size));
    case "bytes":
      return toHex(readBytes(value, role));
    case "string":
      readText(value, role);
      return value as string;
  }
}
