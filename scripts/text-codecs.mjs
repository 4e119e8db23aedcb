// Injected into the inlined libraries: ox makes both as it loads, and jsdom has neither as a global.
export { TextDecoder, TextEncoder } from "node:util";
