// Picks the codec that uses Node's `Buffer` if there is one, and the portable codec otherwise.
import type { Codec } from "./codec";
import { isNativeBuffer, nativeCodec } from "./native";
import { portableCodec } from "./portable";

export function chooseCodec(globals: typeof globalThis): Codec {
  // A bundler's plugin would replace a bare `Buffer` with a polyfill, but leaves a member of `globalThis` alone.
  if (isNativeBuffer(globals.Buffer)) return nativeCodec(globals.Buffer);
  // A jsdom test may have replaced the global `Buffer`. The portable codec cannot run there: jsdom has no `TextEncoder`.
  const builtIn = globals.process?.getBuiltinModule?.("node:buffer")?.Buffer;
  return isNativeBuffer(builtIn) ? nativeCodec(builtIn) : portableCodec;
}

export const codec: Codec = chooseCodec(globalThis);
