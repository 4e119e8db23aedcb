// A project's artifacts, on either major version of Hardhat. They are read once, for the first message that needs them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { keccak256 } from "../../core/hash";
import { isRecord, type Members } from "../../core/objects";

export interface Artifact {
  readonly contractName: string;
  readonly abi: readonly Members[];
  readonly deployedBytecode: string;
}

export interface Declaration {
  readonly artifact: Artifact;
  readonly item: Members;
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

const selectorOf = (signature: string): number => Buffer.from(keccak256(Buffer.from(signature))).readUInt32BE();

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
  private readonly indexes = new Map<string, Map<number, Declaration[]>>();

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

  /** The functions, errors or events whose hash has the same first four bytes as `hex`. */
  declarationsFor(hex: string, kind: string): readonly Declaration[] {
    const index = this.indexes.get(kind) ?? this.index(kind);
    this.indexes.set(kind, index);
    return index.get(Number(hex.slice(0, SELECTOR_LENGTH))) ?? [];
  }

  /** Only signatures are hashed here. To parse every item in full would take seconds in a large project. */
  private index(kind: string): Map<number, Declaration[]> {
    const selectors = new Map<string, number>();
    const index = new Map<number, Declaration[]>();
    for (const artifact of this.all) {
      for (const item of artifact.abi) {
        const [signature] = item.type === kind ? orEmpty(() => [item.name + canonicalTypes(item.inputs)]) : [];
        if (!signature) continue;
        const selector = selectors.get(signature) ?? selectorOf(signature);
        selectors.set(signature, selector);
        if (!index.has(selector)) index.set(selector, []);
        index.get(selector)?.push({ artifact, item });
      }
    }
    return index;
  }
}
