export { getPublicKey, Point, recoverPublicKey } from "@noble/secp256k1";
