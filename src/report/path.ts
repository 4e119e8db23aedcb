import { namedMembers } from "../clients/values";
import { counterpartOf, HIDDEN, isAccount, isSecretMember, isSecretName, keyCounterpartOf } from "./secrets";
import { hasHiddenPart, showCompared } from "./show";

/** Room for six 32-byte hashes as keys. */
const MAX_PATH = 440;
const IDENTIFIER = /^[A-Za-z_$][\w$]{0,63}$/;

/** The first step, and as many more as fit in half of `MAX_PATH`. */
function stepsThatFit(steps: readonly string[]): string[] {
  let length = 0;
  return steps.filter((step, index) => {
    length += step.length;
    return index === 0 || length <= MAX_PATH / 2;
  });
}

/** The key of a path that is words, and not a member. */
class Words {
  constructor(readonly text: string) {}
}

/** A place inside a structure, such as `.orders[2].owner`. A path links to its parent, so walking builds no text. */
export class Path {
  static readonly ROOT = new Path(undefined, undefined, undefined);
  readonly depth: number;

  private constructor(
    private readonly parent: Path | undefined,
    private readonly key: unknown,
    private readonly container: unknown,
    /** Only a root has them: the two whole values that are compared. */
    private readonly roots: readonly unknown[] = [],
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The root of a comparison of two values that have no ABI type. The values tell where an account belongs. */
  static comparing(received: unknown, expected: unknown): Path {
    return new Path(undefined, undefined, undefined, [received, expected]);
  }

  /** A place that is no member of the compared value, such as "the caller" beside a call's arguments. */
  static called(text: string): Path {
    return Path.ROOT.to(new Words(text));
  }

  /** The path of a member or an item. With a decoded tuple as the `container`, an index also tells the member's name. */
  to(key: unknown, container?: unknown): Path {
    return new Path(this, key, container);
  }

  /** True at or below a member such as `privateKey`. Nothing that is derived from an unknown value there may be printed. */
  isSecret(): boolean {
    return this.parent !== undefined && (isSecretName(this.name()) || this.parent.isSecret());
  }

  /** Like `isSecret`, for a value that is known. `secret: 5n` is no secret. */
  hides(value: unknown): boolean {
    return this.parent !== undefined && (isSecretMember(this.name(), value) || this.parent.isSecret());
  }

  /** The key, or for an index of a decoded tuple, the name of that member. */
  private name(): unknown {
    return (typeof this.key === "number" && [...(namedMembers(this.container)?.keys() ?? [])][this.key]) || this.key;
  }

  /**
   * The text to print for the value at this path, if the value is or contains a secret. A diff or a hint must then use
   * this text alone. `other` is the value on the other side of the diff.
   */
  showIfSecret(value: unknown, other: unknown): string | undefined {
    if (this.hides(value)) return HIDDEN;
    const text = showCompared(value, this.comparedValues().find(isAccount) ?? other);
    return hasHiddenPart(text) ? text : undefined;
  }

  /** What each of the two compared values has at this path. */
  private comparedValues(): readonly unknown[] {
    return this.parent ? this.parent.comparedValues().map((value) => counterpartOf(value, this.key)) : this.roots;
  }

  private steps(): string[] {
    if (!this.parent) return [];
    // The keys inside a secret, such as the words of a phrase, may be a part of it.
    if (this.parent.isSecret()) return this.parent.steps();
    return [...this.parent.steps(), this.lastStep(this.parent)];
  }

  private lastStep(parent: Path): string {
    const name = this.name();
    if (name instanceof Words) return name.text;
    if (typeof name === "number") return `[${name}]`;
    const shown = showCompared(name, parent.comparedValues().map(keyCounterpartOf).find(isAccount));
    return typeof name === "string" && IDENTIFIER.test(name) && shown !== HIDDEN ? `.${name}` : `[${shown}]`;
  }

  /** A long path loses whole steps from its middle, so that no address or hash is cut. */
  toString(): string {
    const steps = this.steps();
    const whole = steps.join("");
    if (whole.length <= MAX_PATH) return whole;
    const head = stepsThatFit(steps);
    const tail = stepsThatFit([...steps].reverse()).reverse();
    return head.length + tail.length >= steps.length ? whole : `${head.join("")}…${tail.join("")}`;
  }

  /** "the subject at .orders[2]" */
  within(role: string): string {
    return this.parent ? `${role} at ${this}` : role;
  }
}
