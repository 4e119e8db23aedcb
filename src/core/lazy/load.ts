import { once } from "./once";

export const loadSha2 = once<typeof import("./sha2")>(() => require("./sha2"));
export const loadOx = once<typeof import("./ox")>(() => require("./ox"));
export const loadSecp256k1 = once<typeof import("./secp256k1")>(() => require("./secp256k1"));
