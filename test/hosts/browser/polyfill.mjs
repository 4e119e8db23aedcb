// What many front ends do first, for the sake of other libraries.
import { Buffer } from "buffer";

globalThis.Buffer = Buffer;
