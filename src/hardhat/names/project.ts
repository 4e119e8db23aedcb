// Answers a message's questions about names and ABIs, from the artifacts and from the notes on each node.
import { resultOfOutcome } from "../../chain/reader";
import { causesOf } from "../../clients/error";
import type { Contract } from "../../clients/library";
import type { Project } from "../../report/labels";
import { type Artifact, Artifacts } from "./artifacts";
import { type Moment, momentsOfBlocks, momentsOfErrors, Notes } from "./notes";
import { filesOnStack, isTestFile } from "./test-files";

export class HardhatProject implements Project {
  /** The providers whose requests are observed. */
  readonly providers = new WeakSet<object>();
  /** The notes on each node, with the file that connected to it, if only one did and it is known. */
  private readonly nodes = new Map<Notes, string | undefined>();
  private readonly byNetwork = new Map<string, Notes>();
  private read?: Artifacts;

  constructor(private readonly artifactsFolder: string) {}

  private get artifacts(): Artifacts {
    this.read ??= new Artifacts(this.artifactsFolder);
    return this.read;
  }

  /** The notes for a new connection. All connections to one `network` over HTTP reach the same node. */
  addConnection(maker?: string, network?: string): Notes {
    const notes = (network && this.byNetwork.get(network)) || new Notes();
    if (network) this.byNetwork.set(network, notes);
    this.nodes.set(notes, network ? undefined : maker);
    return notes;
  }

  /** An address can be another contract on each connection. It gets a name only if those that may be meant agree. */
  nameOf(address: string, outcome: unknown): string | undefined {
    const names = new Set(this.momentsOf(outcome).map((moment) => this.nameAt(moment, address)));
    // `undefined` is a node that knows nothing of the address, and `null` one that has unknown code there.
    names.delete(undefined);
    return names.size === 1 ? ([...names][0] ?? undefined) : undefined;
  }

  abisFor(hex: string, kind: string, outcome: unknown): Contract[] {
    const declarations = this.artifacts.declarationsFor(hex, kind);
    if (declarations.length === 0) return [];
    const itemOf = new Map(declarations.map(({ artifact, item }) => [artifact, item]));
    // Artifacts differ in what they call the same arguments, so those that were deployed come first.
    const [latest] = this.momentsOf(outcome).toSorted((left, right) => right.notes.lastUse - left.notes.lastUse);
    const deployed = (latest ? this.deployedOn(latest.notes) : []).flatMap(([address, artifact]) => {
      const item = itemOf.get(artifact);
      return item ? [{ abi: [item], address }] : [];
    });
    const distinct = new Map(declarations.map(({ item }) => [JSON.stringify(item), item]));
    return [...deployed, { abi: [...distinct.values()] }];
  }

  private deployedOn({ contracts }: Notes): [address: string, artifact: Artifact][] {
    return [...contracts].flatMap(([address, { code }]) => {
      const artifact = this.artifacts.withCode(code);
      return artifact ? [[address, artifact]] : [];
    });
  }

  private nameAt({ notes, time }: Moment, address: string): string | null | undefined {
    const place = notes.accounts.indexOf(address);
    if (place !== -1) return `account ${place}`;
    const note = notes.contracts.get(address);
    if (!note || note.time > time) return undefined;
    const name = this.artifacts.withCode(note.code)?.contractName;
    if (name === undefined) return null;
    const namesakes = this.deployedOn(notes).filter(([, { contractName }]) => contractName === name);
    return namesakes.length > 1 ? `${name} #${namesakes.findIndex(([other]) => other === address) + 1}` : name;
  }

  /** The nodes that a message may be about. An outcome is traced to its own by its block or by its error. */
  private momentsOf(outcome: unknown): Moment[] {
    const { receipt, error } = resultOfOutcome(outcome) ?? {};
    const own =
      momentsOfBlocks.get(receipt?.blockHash) ??
      causesOf(error).flatMap((cause) => momentsOfErrors.get(cause) ?? [])[0];
    // A receipt that no connection gave is from another node.
    if (own || receipt) return own ? [own] : [];
    return this.nodesInReach().map((notes) => ({ notes, time: Infinity }));
  }

  /** Under Mocha, all test files share a process, and most make a connection that no other file can reach. */
  private nodesInReach(): Notes[] {
    const nodes = [...this.nodes.keys()];
    if (nodes.length < 2) return nodes;
    const lastUsed = nodes.reduce((last, notes) => (notes.lastUse > last.lastUse ? notes : last));
    const running = [this.nodes.get(lastUsed), ...filesOnStack()];
    return nodes.filter((notes) => {
      const maker = this.nodes.get(notes);
      return maker === undefined || running.includes(maker) || !isTestFile(maker);
    });
  }
}
