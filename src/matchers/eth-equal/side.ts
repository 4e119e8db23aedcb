import { isRpcClient } from "../../clients";
import { itemsOf, signerOf, toInteger, unwrap } from "../../clients/values";
import { isByteArray } from "../../core/bytes";
import { prefixLength, toHex } from "../../core/hex";
import { hasContentInKeys } from "../../core/hidden-state";
import { dataSize } from "../../core/limits";
import { isDate, isMap, isObject, isThenable, type Members, tagOf } from "../../core/objects";
import { hexOf } from "../../inputs/bytes";
import { Budget, ENTRY_SIZE } from "../../inputs/limits";
import { Misuse, refusePromise } from "../../inputs/misuse";
import { isPredicate } from "../../inputs/predicate";
import type { Path } from "../../report/path";
import { excerpt } from "../../report/text";

export type Entries = ReadonlyMap<unknown, unknown>;

/** A value as it is compared. Two of one kind with an `identity` are equal when their identities are. */
export type Shape =
  | { readonly kind: "scalar" | "date" | "account" | "client"; readonly identity: unknown }
  | { readonly kind: "list"; readonly items: ArrayLike<unknown> }
  | { readonly kind: "record" | "map"; readonly entries: Entries };

/** One side of a comparison. It sorts values into shapes, and holds them to the limits. */
export class Side {
  private readonly budget: Budget;

  constructor(readonly role: string) {
    this.budget = new Budget(role);
  }

  shapeOf(value: unknown, path: Path): Shape {
    const whole = Array.isArray(value) ? undefined : this.wholeOf(value, path);
    if (whole) return whole;
    this.budget.enter(path.depth);
    const shape = this.containerOf(value as Members, path);
    this.budget.spend(ENTRY_SIZE * ("items" in shape ? shape.items.length : shape.entries.size));
    return shape;
  }

  /** The shape of a value that is compared in one piece. */
  private wholeOf(value: unknown, path: Path): Shape | undefined {
    const hex = typeof value === "string" && prefixLength(value) > 0 ? hexOf(value, this.role) : undefined;
    // The entry that holds it has been counted already.
    this.budget.spend(Math.max(0, dataSize(hex ?? value) - (path.depth > 0 ? ENTRY_SIZE : 0)));
    if (hex) return { kind: "scalar", identity: (value as string).toLowerCase() };
    const identity = isByteArray(value) ? toHex(value) : (toInteger(value) ?? value);
    if (!isObject(identity)) return { kind: "scalar", identity };
    if (isDate(identity)) return { kind: "date", identity: identity.getTime() };
    const signer = signerOf(identity);
    if (signer && !signer.owns) return { kind: "account", identity: signer.address.toLowerCase() };
    return isRpcClient(identity) ? { kind: "client", identity } : undefined;
  }

  private containerOf(value: Members, path: Path): Exclude<Shape, { identity: unknown }> {
    const items = itemsOf(value);
    if (items) return { kind: "list", items };
    if (isMap(value)) return { kind: "map", entries: value };
    if (isThenable(value)) refusePromise(value, path.within(this.role));
    if (hasContentInKeys(value)) {
      return { kind: "record", entries: new Map(Reflect.ownKeys(value).map((key) => [key, value[key]])) };
    }
    const name = String((value.constructor as { name?: unknown } | undefined)?.name ?? tagOf(value));
    throw new Misuse(`${path.within(this.role)} is an object (${excerpt(name)}) whose content is not in its keys`, [
      "Turn it into an array or a plain object first, or check it with a predicate.",
    ]);
  }

  /** Walks a value that has nothing to be compared with, so that a misuse in it is not taken for a difference. */
  survey(given: unknown, path: Path): void {
    const value = unwrap(given);
    if (!isPredicate(value)) this.surveyInside(this.shapeOf(value, path), value, path);
  }

  surveyInside(shape: Shape, value: unknown, path: Path): void {
    if (shape.kind === "list") {
      for (let index = 0; index < shape.items.length; index++) this.survey(shape.items[index], path.to(index));
    } else if ("entries" in shape && !signerOf(value)) {
      // A signer is left alone: a contract's helpers may answer to any name, `then` included.
      for (const [key, member] of shape.entries) this.survey(member, path.to(key));
    }
  }
}
