// Only type-checked: the source does not compile if it disagrees with the public type of an option.
import { readChoice, readFlag, readForm, readOptions } from "../../src/inputs/options.js";
import type { FeeOptions } from "../../types/transactions.js";
import type { Creation, KeccakBits, WeiOptions } from "../../types/values.js";

const given: unknown = {};

readOptions<WeiOptions>(given, { within: true, decimals: true }).within;
// @ts-expect-error the code does not read an option that the type has
readOptions<WeiOptions>(given, { within: true });
// @ts-expect-error the code reads an option that the type lacks
readOptions<WeiOptions>(given, { within: true, decimals: true, unit: true });
// @ts-expect-error the code uses an option that the type lacks
readOptions<WeiOptions>(given, { within: true, decimals: true }).unit;
// @ts-expect-error the code names no type
readOptions(given, { within: true });
// @ts-expect-error a misspelt flag
readFlag(readOptions<FeeOptions>(given, { includeFee: true }), "includeFees");

readChoice<KeccakBits>(given, "", { 224: 224, 256: 256, 384: 384, 512: 512 });
// @ts-expect-error the code refuses a choice that the type has
readChoice<KeccakBits>(given, "", { 224: 224, 256: 256, 384: 384 });
// @ts-expect-error the code takes a choice that the type lacks
readChoice<KeccakBits>(given, "", { 128: 128, 224: 224, 256: 256, 384: 384, 512: 512 });
// @ts-expect-error the code names no type
readChoice(given, "", { 224: 224 });

const FORMS = [["nonce"], ["salt", "initCode"], ["salt", "initCodeHash"]] as const;
const TOO_FEW = [["nonce"], ["salt", "initCode"]] as const;
const FORBIDDEN = [...FORMS, ["nonce", "salt"]] as const;
readForm<Creation, typeof FORMS>(given, FORMS).nonce;
// @ts-expect-error no form has initCodeHash
readForm<Creation, typeof TOO_FEW>(given, TOO_FEW);
// @ts-expect-error the type forbids a nonce with a salt
readForm<Creation, typeof FORBIDDEN>(given, FORBIDDEN);
// @ts-expect-error the code names no type
readForm(given, FORMS);
