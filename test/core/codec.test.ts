import { runInNewContext } from "node:vm";
import { Buffer as Polyfill } from "buffer/";
import fc from "fast-check";
import { isByteArray } from "../../src/core/bytes";
import { chooseCodec } from "../../src/core/codec";
import { isNativeBuffer, nativeCodec } from "../../src/core/codec/native";
import { portableCodec } from "../../src/core/codec/portable";
import { check, piecesOf, tally } from "../support/properties";

const native = nativeCodec(Buffer);
const bytes = (...values) => Uint8Array.from(values);
/** Not at the start of its memory, as a pooled Buffer is not. */
const offset = (array) => bytes(9, ...array, 9).subarray(1, -1);

describe.each([
  ["native", native],
  ["portable", portableCodec],
])("the %s codec", (_name, codec) => {
  test("takes exactly the 22 hex digits, in either place of a byte", () => {
    const characters = Array.from({ length: 0x300 }, (_, code) => String.fromCharCode(code));
    expect(characters.filter((digit) => codec.fromDigits(`${digit}1`)).join("")).toBe("0123456789ABCDEFabcdef");
    expect(characters.filter((digit) => codec.fromDigits(`1${digit}`)).join("")).toBe("0123456789ABCDEFabcdef");
  });

  test("reads and writes digits", () => {
    expect(codec.fromDigits("009aFf")).toStrictEqual(bytes(0, 0x9a, 0xff));
    expect(codec.toDigits(offset([0, 0x9a, 0xff]))).toBe("009aff");
  });

  test("writes UTF-8, with U+FFFD for a lone surrogate", () => {
    expect(codec.fromText("é😀\ud800")).toStrictEqual(bytes(0xc3, 0xa9, 0xf0, 0x9f, 0x98, 0x80, 0xef, 0xbf, 0xbd));
    expect(codec.textSize("é😀\ud800")).toBe(9);
  });

  test.each([
    ["a byte-order mark", [0xef, 0xbb, 0xbf, 0x61], "\ufeffa"],
    ["U+FFFD itself", [0xef, 0xbf, 0xbd], "\ufffd"],
    ["a cut sequence of as many bytes as U+FFFD", [0xf0, 0x9f, 0x98], undefined],
    ["an overlong form", [0xc0, 0x80], undefined],
    ["a surrogate", [0xed, 0xa0, 0x80], undefined],
  ])("reads %s", (_what, values, text) => expect(codec.toText(offset(values))).toBe(text));

  test("joins and compares arrays of any realm", () => {
    const foreign = runInNewContext("Uint8Array.of(2, 3)");
    expect(codec.concat([bytes(1), bytes(), foreign, Buffer.of(4)])).toStrictEqual(bytes(1, 2, 3, 4));
    expect([[2, 3], [2, 4], [1, 3], [2], [2, 3, 0]].map((other) => codec.equal(foreign, offset(other)))).toEqual([
      true,
      false,
      false,
      false,
      false,
    ]);
  });
});

describe("the portable codec agrees with the native one", () => {
  const agree = (method, ...args) => {
    const result = portableCodec[method](...args);
    expect(result).toStrictEqual(native[method](...args));
    return result;
  };

  test("on hex and near misses", () => {
    const kinds = tally();
    check(300, piecesOf(["00", "9a", "Ff", "c4", "7E", "b0", "1g", " 1", "+1", "0x", "\u01611"], 4), (digits) => {
      kinds.count(agree("fromDigits", digits) ? "hex" : "not hex");
    });
    kinds.expectAtLeast(30, "hex", "not hex");
  });

  test("on text", () => {
    check(300, piecesOf(["a", "\0", "é", "€", "\ud83d", "\ude00", "\ufeff", "\ufffd"], 6), (text) => {
      agree("textSize", text);
      agree("toText", agree("fromText", text));
    });
  });

  test("on bytes", () => {
    const arrays = fc.uint8Array({ maxLength: 6 }).map(offset);
    check(300, arrays, arrays, (left, right) => {
      agree("toDigits", left);
      agree("toText", left);
      agree("equal", left, right);
      agree("concat", [left, right]);
    });
  });
});

test("npm's buffer is not taken for Node's, since it reads bad hex", () => {
  expect([...Polyfill.from("1g", "hex")]).toEqual([1]);
  expect([Buffer, Polyfill, undefined].map(isNativeBuffer)).toEqual([true, false, false]);
});

test("a Buffer needs Node's own methods, and must also reject bad hex", () => {
  const lenient = { prototype: Buffer.prototype, from: Polyfill.from };
  expect([lenient, {}].map(isNativeBuffer)).toEqual([false, false]);
});

test.each([
  ["Node", { Buffer }, false],
  [
    "Node with a replaced Buffer",
    { Buffer: Polyfill, process: { getBuiltinModule: (name) => ({ "node:buffer": { Buffer } })[name] } },
    false,
  ],
  ["a browser", {}, true],
  ["a browser with polyfills", { Buffer: Polyfill, process: {} }, true],
  ["a runtime without node:buffer", { process: { getBuiltinModule: () => undefined } }, true],
])("%s gets a codec that works there", (_, globals, isPortable) => {
  const codec = chooseCodec(globals);
  expect(codec === portableCodec).toBe(isPortable);
  expect(["1f", "1g"].map(codec.fromDigits)).toEqual([bytes(0x1f), undefined]);
});

test("a byte array is known by what it is, not by what it says", () => {
  const real = [bytes(), Buffer.of(1), Polyfill.from([1]), runInNewContext("new Uint8Array(1)")];
  const others = [
    new Uint8ClampedArray(1),
    new DataView(new ArrayBuffer(1)),
    Object.defineProperty(new Int8Array(1), Symbol.toStringTag, { value: "Uint8Array" }),
    Object.create(Uint8Array.prototype),
    new Proxy(bytes(), {}),
    null,
  ];
  expect(real.map(isByteArray)).toEqual(real.map(() => true));
  expect(others.map(isByteArray)).toEqual(others.map(() => false));
});
