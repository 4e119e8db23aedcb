// ox creates a TextEncoder and a TextDecoder as it loads, and jsdom has neither.
// The build replaces those two globals with the exports of this file.
import { codec } from "../src/core/codec";

const Encoder =
  globalThis.TextEncoder ??
  class {
    encode = codec.fromText;

    /** ox sizes `target` for the text before it calls this, so the bytes always fit. */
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
