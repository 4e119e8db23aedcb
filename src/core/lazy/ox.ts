export { decode, encode, encodePacked } from "ox/AbiParameters";
export { hashStruct } from "ox/TypedData";
