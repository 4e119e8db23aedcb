import { namedMembers } from "../clients/values";
import { isSecretName } from "./secrets";
import { show } from "./show";

const MAX_PATH = 200;

/** The first step, and as many more as fit in half a path. */
function fitting(steps: readonly string[]): string[] {
  let length = 0;
  return steps.filter((step, index) => {
    length += step.length;
    return index === 0 || length <= MAX_PATH / 2;
  });
}

/** A place inside a structure. It is linked to its parent, so that walking builds no text. */
export class Path {
  static readonly ROOT = new Path(undefined, undefined, undefined);
  readonly depth: number;

  private constructor(
    private readonly parent: Path | undefined,
    private readonly key: unknown,
    private readonly container: unknown,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** With the `container`, a decoded tuple's member can be known for a secret even by its position. */
  to(key: unknown, container?: unknown): Path {
    return new Path(this, key, container);
  }

  isSecret(): boolean {
    if (!this.parent) return false;
    const name = typeof this.key === "number" ? [...(namedMembers(this.container)?.keys() ?? [])][this.key] : this.key;
    return isSecretName(name) || this.parent.isSecret();
  }

  private steps(): string[] {
    if (!this.parent) return [];
    // The keys inside a secret, such as the words of a phrase, may be a part of it.
    if (this.parent.isSecret()) return this.parent.steps();
    const isName = typeof this.key === "string" && /^[A-Za-z_$][\w$]{0,63}$/.test(this.key);
    return [...this.parent.steps(), isName ? `.${this.key}` : `[${show(this.key)}]`];
  }

  /** As in code: `.orders[2].owner`. A long path loses whole steps from its middle, so that no hash is cut. */
  toString(): string {
    const steps = this.steps();
    if (steps.length <= 2 || steps.join("").length <= MAX_PATH) return steps.join("");
    const [head, tail] = [fitting(steps.slice(0, -1)), fitting(steps.slice(1).reverse()).reverse()];
    return head.length + tail.length >= steps.length ? steps.join("") : `${head.join("")}…${tail.join("")}`;
  }

  /** "the subject at .orders[2]" */
  within(role: string): string {
    return this.parent ? `${role} at ${this}` : role;
  }
}
