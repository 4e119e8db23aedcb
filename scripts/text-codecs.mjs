// Injected in place of these two globals: ox makes both as it loads, and jsdom has neither.
import { codec } from "../src/core/codec";

const Encoder =
  globalThis.TextEncoder ??
  class {
    encode = codec.fromText;

    /** ox measures the text first, so it always fits. */
    encodeInto(text, target) {
      const bytes = codec.fromText(text);
      target.set(bytes);
      return { read: text.length, written: bytes.length };
    }
  };

const Decoder =
  globalThis.TextDecoder ??
  class {
    decode = codec.toText;
  };

export { Decoder as TextDecoder, Encoder as TextEncoder };
