// What many front ends do first, for the sake of other libraries.
// biome-ignore lint/style/useNodejsImportProtocol: this is the package from npm
import { Buffer } from "buffer";

globalThis.Buffer = Buffer;
