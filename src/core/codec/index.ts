// Picks the codec that uses Node's `Buffer` if there is one, and the portable codec otherwise.
import type { Codec } from "./codec";
import { isNativeBuffer, nativeCodec } from "./native";
import { portableCodec } from "./portable";

function chooseCodec(): Codec {
  // A bundler's plugin would replace a bare `Buffer` with a polyfill, but leaves `globalThis.Buffer` alone.
  if (isNativeBuffer(globalThis.Buffer)) return nativeCodec(globalThis.Buffer);
  // A jsdom test may have replaced the global `Buffer`. The portable codec cannot run there: jsdom has no `TextEncoder`.
  const builtIn = globalThis.process?.getBuiltinModule?.("node:buffer")?.Buffer;
  return isNativeBuffer(builtIn) ? nativeCodec(builtIn) : portableCodec;
}

export const codec: Codec = chooseCodec();
