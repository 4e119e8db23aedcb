// Classifies a value for `ethEqual` as a scalar, date, account, array, object or map, whichever library made it.
import { isRpcClient } from "../../clients";
import { itemsOf, signerOf, toInteger, unwrap } from "../../clients/values";
import { isByteArray } from "../../core/bytes";
import { isOutcome } from "../../core/execution";
import { prefixLength, toHex } from "../../core/hex";
import { hasContentInKeys } from "../../core/instances";
import { dataSize } from "../../core/limits";
import { isDate, isMap, isObject, isThenable, type Members, tagOf } from "../../core/objects";
import { hexOf } from "../../inputs/bytes";
import { Budget, ENTRY_SIZE } from "../../inputs/limits";
import { Misuse, refusePromise } from "../../inputs/misuse";
import { isPredicate, refuseMisusedPredicate } from "../../inputs/predicate";
import { refuseTransaction } from "../../inputs/return-value";
import type { Path } from "../../report/path";
import { excerpt } from "../../report/text";

export type Entries = ReadonlyMap<unknown, unknown>;

/** A value that is compared in one piece. Two of the same kind are equal if they have the same `identity`. */
interface Leaf {
  readonly kind: "scalar" | "date" | "account";
  readonly identity: unknown;
}

type Container =
  | { readonly kind: "array"; readonly items: ArrayLike<unknown> }
  | { readonly kind: "object" | "map"; readonly entries: Entries };

export type Shape = Leaf | Container;
type Filter = (value: unknown) => boolean;

/** Reads one side of a comparison, and refuses it once it is past the limits of size and depth. */
export class ShapeReader {
  private readonly budget: Budget;

  /** `role` names the side in messages: "the subject" or "the expected value". */
  constructor(readonly role: string) {
    this.budget = new Budget(role);
  }

  shapeOf(value: unknown, path: Path): Shape {
    const leaf = Array.isArray(value) ? undefined : this.leafOf(value, path);
    if (leaf) return leaf;
    this.budget.enter(path.depth);
    const container = this.containerOf(value as Members, path);
    this.budget.spend(ENTRY_SIZE * ("items" in container ? container.items.length : container.entries.size));
    return container;
  }

  private leafOf(value: unknown, path: Path): Leaf | undefined {
    const hexBytes = typeof value === "string" && prefixLength(value) > 0 ? hexOf(value, this.role) : undefined;
    // The array or object that holds this value has already counted `ENTRY_SIZE` bytes for it.
    const alreadyCounted = path.depth > 0 ? ENTRY_SIZE : 0;
    this.budget.spend(Math.max(0, dataSize(hexBytes ?? value) - alreadyCounted));

    if (hexBytes) return { kind: "scalar", identity: (value as string).toLowerCase() };
    if (isByteArray(value)) return { kind: "scalar", identity: toHex(value) };
    const integer = toInteger(value);
    if (integer !== undefined) return { kind: "scalar", identity: integer };
    if (!isObject(value)) return { kind: "scalar", identity: value };
    if (isDate(value)) return { kind: "date", identity: value.getTime() };
    const signer = signerOf(value);
    // A signer without `owns` is a class instance, and is only its address.
    if (signer && !signer.owns) return { kind: "account", identity: signer.address.toLowerCase() };
    // A viem client with no account is a connection, and equals only itself.
    return isRpcClient(value) ? { kind: "scalar", identity: value } : undefined;
  }

  private containerOf(value: Members, path: Path): Container {
    const items = itemsOf(value);
    if (items) return { kind: "array", items };
    if (isMap(value)) return { kind: "map", entries: value };
    if (isThenable(value)) refusePromise(value, path.within(this.role));
    if (hasContentInKeys(value)) {
      // An outcome's readers and other hidden members are not part of its value.
      const keys = isOutcome(value) ? Object.keys(value) : Reflect.ownKeys(value);
      return { kind: "object", entries: new Map(keys.map((key) => [key, value[key]])) };
    }
    refuseTransaction(value, path.within(this.role));
    const className = String((value.constructor as { name?: unknown } | undefined)?.name ?? tagOf(value));
    throw new Misuse(
      `${path.within(this.role)} is an object (${excerpt(className)}) whose content is not in its keys`,
      ["Turn it into an array or a plain object first, or check it with a predicate."],
    );
  }

  /**
   * Looks for a misuse in a value that has no counterpart on the other side. Without this, a Promise in an extra member
   * would count as a difference, and pass under `.not`.
   */
  validate(given: unknown, path: Path, skips?: Filter): void {
    const value = unwrap(given);
    if (isPredicate(value)) refuseMisusedPredicate(value, path);
    else if (!skips?.(value)) this.validateContent(this.shapeOf(value, path), value, path, skips);
  }

  /** Like `validate`, for a value whose shape has been read. */
  validateContent(shape: Shape, value: unknown, path: Path, skips?: Filter): void {
    if (shape.kind === "array") {
      const { items } = shape;
      for (let index = 0; index < items.length; index++) this.validate(items[index], path.to(index, value), skips);
    } else if ("entries" in shape && !signerOf(value)) {
      // A signer or a contract is skipped, because its members are its library's and not the test's data.
      for (const [key, member] of shape.entries) this.validate(member, path.to(key), skips);
    }
  }
}
