// One value goes through each library's encoder and decoder. Whichever form comes out, the verdict is the same.
import { AbiCoder, ParamType } from "ethers";
import { utils as utils5 } from "ethers5";
import fc from "fast-check";
import { decodeAbiParameters, encodeAbiParameters, parseAbiParameters } from "viem";
import { decodeParameters, encodeParameters } from "web3-eth-abi";
import { ethAssert } from "../../src";
import { anyKind, typedValues } from "../support/abi-arbitraries";
import { messageOf } from "../support/cases";
import { check, tally } from "../support/properties";

const coder = AbiCoder.defaultAbiCoder();
const LIBRARIES = {
  ethers6: [(types, values) => coder.encode(types, values), (types, data) => coder.decode(types, data), ParamType.from],
  ethers5: [
    (types, values) => utils5.defaultAbiCoder.encode(types, values),
    (types, data) => utils5.defaultAbiCoder.decode(types, data),
    utils5.ParamType.from,
  ],
  viem: [encodeAbiParameters, decodeAbiParameters, (type) => type],
  web3: [encodeParameters, decodeParameters, (type) => type],
};

const verdictOf = (run) =>
  messageOf(run)
    .replace("(it passed)", "holds")
    .replace(/^Expected .*/s, "fails");

/** The values again, with one leaf changed or one item added to an empty array. */
function spoiled(parameter, value, pick) {
  const [, element, length] = /^(.*)\[(\d*)\]$/.exec(parameter.type) ?? [];
  if (Array.isArray(value)) {
    if (value.length === 0) return length === "" ? undefined : value;
    const index = pick % value.length;
    const item = spoiled(
      element ? { ...parameter, type: element } : parameter.components[index],
      value[index],
      pick >> 2,
    );
    return item === undefined ? undefined : value.with(index, item);
  }
  if (typeof value === "bigint") return value ^ 1n;
  if (typeof value === "boolean") return !value;
  if (parameter.type === "string") return `${value}!`;
  return value === "0x" ? "0x00" : value.slice(0, -1) + (value.endsWith("0") ? "1" : "0");
}

/** The values with each struct as an object, which is how viem gives one. */
function named(inputs, values) {
  const convert = ({ type, components }, value) => {
    if (type.endsWith("]"))
      return value.map((item) => convert({ type: type.replace(/\[\d*\]$/, ""), components }, item));
    if (type !== "tuple") return value;
    return Object.fromEntries(named(components, value).map((item, index) => [components[index].name, item]));
  };
  return inputs.map((input, index) => convert(input, values[index]));
}

test("every library's form of a value gets the same verdict", () => {
  const { count, expectAtLeast } = tally();
  check(150, typedValues(anyKind), fc.nat(), ({ types, values }, pick) => {
    const inputs = JSON.parse(
      JSON.stringify(parseAbiParameters(types.map((type, index) => `${type} p${index}`).join())),
    );
    const other = spoiled({ type: "tuple", components: inputs }, values, pick);
    const forms = Object.entries(LIBRARIES).map(([name, [encode, decode, toType]]) => {
      const data = encode(inputs, values);
      return { name, data, decoded: decode(inputs, data), ownTypes: inputs.map((input) => toType(input)) };
    });
    for (const { name, data, decoded, ownTypes } of forms) {
      for (const peer of forms) {
        const verdicts = [
          verdictOf(() => ethAssert.ethEqual(decoded, peer.decoded)),
          verdictOf(() => ethAssert.abiDecodeTo(data, ownTypes, peer.decoded)),
        ];
        expect([name, peer.name, verdicts]).toEqual([name, peer.name, ["holds", "holds"]]);
      }
      expect([name, verdictOf(() => ethAssert.ethEqual(decoded, named(inputs, values)))]).toEqual([name, "holds"]);
      if (!other) continue;
      const verdicts = [
        verdictOf(() => ethAssert.ethEqual(decoded, named(inputs, other))),
        verdictOf(() => ethAssert.abiDecodeTo(coder.encode(inputs, other), ownTypes, decoded)),
      ];
      expect([name, verdicts]).toEqual([name, ["fails", "fails"]]);
    }
    count("a changed value", other !== undefined);
    for (const part of ["(", ")[", "[]", "][", "string", "address", "int"]) count(part, types.join().includes(part));
  });
  expectAtLeast(15, "a changed value", "(", ")[", "[]", "][", "string", "address", "int");
});
