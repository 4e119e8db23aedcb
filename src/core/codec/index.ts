import type { Codec } from "./codec";
import { isNativeBuffer, nativeCodec } from "./native";
import { portableCodec } from "./portable";

function chooseCodec(): Codec {
  // Through `globalThis`, since a bundler's plugin answers a bare `Buffer` with its polyfill.
  if (isNativeBuffer(globalThis.Buffer)) return nativeCodec(globalThis.Buffer);
  // A suite may have replaced the global under jsdom, which has no TextEncoder for the portable codec either.
  const builtIn = globalThis.process?.getBuiltinModule?.("node:buffer")?.Buffer;
  return isNativeBuffer(builtIn) ? nativeCodec(builtIn) : portableCodec;
}

export const codec: Codec = chooseCodec();
