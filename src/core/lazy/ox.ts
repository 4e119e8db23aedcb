export { decode, encode, encodePacked } from "ox/AbiParameters";
export { fromCreate, fromCreate2 } from "ox/ContractAddress";
export { hashStruct } from "ox/TypedData";
