import { types } from "node:util";
import { addressOfSignerOrContract } from "../../core/address";
import { isByteArray } from "../../core/bytes";
import { isHex, prefixLength, toHex } from "../../core/hex";
import { toInteger } from "../../core/integer";
import { dataSize } from "../../core/limits";
import { hasContentInKeys, isObject, isPlain, isThenable, type Members, tagOf } from "../../core/objects";
import { itemsOf } from "../../core/results";
import { Budget, ENTRY_SIZE } from "../../inputs/limits";
import { Misuse, refusePromise } from "../../inputs/misuse";
import { isPredicate } from "../../inputs/predicate";
import type { Path } from "../../report/path";
import { excerpt } from "../../report/text";

export type Entries = ReadonlyMap<unknown, unknown>;

/** A value as it is compared. Two of one kind with an `identity` are equal when their identities are. */
export type Shape =
  | { readonly kind: "scalar" | "date" | "account"; readonly identity: unknown }
  | { readonly kind: "list"; readonly items: ArrayLike<unknown> }
  | { readonly kind: "record" | "map"; readonly entries: Entries };

function scalarIdentity(value: unknown): unknown {
  if (isByteArray(value)) return toHex(value);
  if (typeof value === "string") return prefixLength(value) > 0 && isHex(value) ? value.toLowerCase() : value;
  return toInteger(value) ?? value;
}

/** One side of a comparison. It sorts values into shapes, and holds them to the limits. */
export class Side {
  private readonly budget: Budget;

  constructor(readonly role: string) {
    this.budget = new Budget(role);
  }

  shapeOf(value: unknown, path: Path): Shape {
    // The entry that holds it has been counted already.
    this.budget.spend(Math.max(0, dataSize(value) - (path.depth > 0 ? ENTRY_SIZE : 0)));
    const identity = scalarIdentity(value);
    if (!isObject(identity)) return { kind: "scalar", identity };
    if (types.isDate(identity)) return { kind: "date", identity: identity.getTime() };
    const address = addressOfSignerOrContract(identity);
    if (address && !isPlain(identity)) return { kind: "account", identity: address.toLowerCase() };

    this.budget.enter(path.depth);
    const shape = this.containerOf(identity, path);
    this.budget.spend(ENTRY_SIZE * ("items" in shape ? shape.items.length : shape.entries.size));
    return shape;
  }

  private containerOf(value: Members, path: Path): Exclude<Shape, { identity: unknown }> {
    const items = itemsOf(value);
    if (items) return { kind: "list", items };
    if (types.isMap(value)) return { kind: "map", entries: value };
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
  survey(value: unknown, path: Path): void {
    if (!isPredicate(value)) this.surveyInside(this.shapeOf(value, path), value, path);
  }

  surveyInside(shape: Shape, value: unknown, path: Path): void {
    // A viem contract's helpers answer to any name, `then` included.
    if (addressOfSignerOrContract(value)) return;
    if (shape.kind === "list") {
      for (let index = 0; index < shape.items.length; index++) this.survey(shape.items[index], path.to(index));
    } else if ("entries" in shape) {
      for (const [key, member] of shape.entries) this.survey(member, path.to(key));
    }
  }
}
