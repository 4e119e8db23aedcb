// Only type-checked: the source does not compile if it disagrees with the public type of an option.
import { readFlag, readForm, readOptions } from "../../src/inputs/options.js";

declare const options: { within?: string; exact?: boolean } | undefined;

readOptions(options, { within: true, exact: true }).within;
// @ts-expect-error the code does not read an option that the type has
readOptions(options, { within: true });
// @ts-expect-error the code reads an option that the type lacks
readOptions(options, { within: true, exact: true, unit: true });
// @ts-expect-error the code uses an option that the type lacks
readOptions(options, { within: true, exact: true }).unit;
// @ts-expect-error a misspelt flag
readFlag(readOptions(options, { within: true, exact: true }), "exactly");

declare const creation: { nonce: bigint; salt?: undefined } | { nonce?: undefined; salt: string };

readForm(creation, [["nonce"], ["salt"]]).nonce;
// @ts-expect-error a form has a key that the type lacks
readForm(creation, [["nonce"], ["salt", "initCode"]]);
