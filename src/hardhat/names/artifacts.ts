// A project's artifacts, on either major version of Hardhat. They are read once, for the first message that needs them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { utf8 } from "../../core/bytes";
import { keccak256 } from "../../core/hash";
import { toHex } from "../../core/hex";
import { isRecord, type Members } from "../../core/objects";

export interface Artifact {
  readonly contractName: string;
  readonly abi: readonly Members[];
  readonly deployedBytecode: string;
}

const SELECTOR_LENGTH = "0x12345678".length;
/** What a deployment fills in: an immutable, a library's own address, and the address of a linked library. */
const BLANKS = /(?<=7f)0{64}|(?<=^0x73)0{40}|__.{36}__/g;

function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "build-info" ? [] : filesIn(path);
    return entry.name.endsWith(".json") && !entry.name.endsWith(".dbg.json") ? [path] : [];
  });
}

/** A missing folder or a broken file costs a message only its names. */
function orEmpty<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function readArtifact(file: string): Artifact[] {
  const { contractName, abi, deployedBytecode } = JSON.parse(readFileSync(file, "utf8"));
  if (typeof contractName !== "string" || typeof deployedBytecode !== "string") return [];
  return [{ contractName, abi: abi.filter(isRecord), deployedBytecode }];
}

function canonicalTypes(parameters: unknown): string {
  const types = (parameters as { type: string; components?: unknown }[]).map(({ type, components }) =>
    components ? type.replace("tuple", canonicalTypes(components)) : type,
  );
  return `(${types.join(",")})`;
}

/** `code` has the length of the artifact's. */
function isDeployedFrom({ deployedBytecode }: Artifact, code: string): boolean {
  // The hash of the sources is at the end, and rules out most artifacts at once.
  const hashStart = deployedBytecode.lastIndexOf("64697066735822");
  if (hashStart !== -1 && !code.endsWith(deployedBytecode.slice(hashStart))) return false;
  return code === deployedBytecode.replace(BLANKS, (blank, start: number) => code.slice(start, start + blank.length));
}

export class Artifacts {
  private readonly all: readonly Artifact[];
  private readonly byCode = new Map<string, Artifact | undefined>();
  private readonly bySelector = new Map<string, Map<Artifact, Members[]>>();
  private isIndexed = false;

  constructor(folder: string) {
    this.all = orEmpty(() => filesIn(folder)).flatMap((file) => orEmpty(() => readArtifact(file)));
  }

  /** The artifact that has this runtime code. Gives nothing if contracts of two names have it. */
  withCode(code: string): Artifact | undefined {
    if (!this.byCode.has(code)) {
      const found = this.all.filter(
        (artifact) => artifact.deployedBytecode.length === code.length && isDeployedFrom(artifact, code),
      );
      const isSure = found.every(({ contractName }) => contractName === found[0].contractName);
      this.byCode.set(code, isSure ? found[0] : undefined);
    }
    return this.byCode.get(code);
  }

  /** Each artifact's functions, errors and events whose hash has the same first four bytes as `hex`. */
  itemsFor(hex: string): ReadonlyMap<Artifact, readonly Members[]> {
    if (!this.isIndexed) this.index();
    return this.bySelector.get(hex.slice(0, SELECTOR_LENGTH).toLowerCase()) ?? new Map();
  }

  /** Only signatures are hashed here. To parse every item in full would take seconds in a large project. */
  private index(): void {
    this.isIndexed = true;
    const selectors = new Map<string, string>();
    for (const artifact of this.all) {
      for (const item of artifact.abi) {
        const [signature] = item.name ? orEmpty(() => [item.name + canonicalTypes(item.inputs)]) : [];
        if (!signature) continue;
        const selector = selectors.get(signature) ?? toHex(keccak256(utf8(signature))).slice(0, SELECTOR_LENGTH);
        selectors.set(signature, selector);
        const items = this.bySelector.get(selector) ?? new Map<Artifact, Members[]>();
        this.bySelector.set(selector, items.set(artifact, [...(items.get(artifact) ?? []), item]));
      }
    }
  }
}
