import { addressOf } from "../inputs/account";
import { whyNotAddress } from "../report/address-faults";
import type { Check } from "./matcher";
import { properVerdict } from "./proper-verdict";

/**
 * Asserts a string of `0x` and 40 hex digits, in any case. The checksum is not checked.
 * @example expect("0x5aaeb6053f3e94c9b9a09f33669435e7ef1beaed").properAddress()
 */
export function properAddress(): Check {
  return (subject) =>
    properVerdict(subject, "address", addressOf(subject, "the subject") !== undefined, () => whyNotAddress(subject));
}
