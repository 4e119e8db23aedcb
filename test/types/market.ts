// The ABI that the type tests share, as a compiler's JSON with `as const`.
const ORDER = [
  { name: "id", type: "uint8" },
  { name: "maker", type: "address" },
  {
    name: "fee",
    type: "tuple",
    components: [
      { name: "rate", type: "uint16" },
      { name: "values", type: "uint256[]" },
    ],
  },
] as const;

export const abi = [
  {
    type: "event",
    name: "Sold",
    anonymous: false,
    inputs: [
      { name: "id", type: "uint256", indexed: true },
      { name: "buyer", type: "address", indexed: true },
      { name: "price", type: "int128", indexed: false },
    ],
  },
  {
    type: "event",
    name: "Placed",
    anonymous: false,
    inputs: [
      { name: "order", type: "tuple", internalType: "struct Market.Order", indexed: false, components: ORDER },
      { name: "others", type: "tuple[]", internalType: "struct Market.Order[]", indexed: false, components: ORDER },
      { name: "grid", type: "uint8[2][]", indexed: false },
    ],
  },
  {
    type: "event",
    name: "Noted",
    anonymous: false,
    inputs: [
      { name: "note", type: "string", indexed: false },
      { name: "data", type: "bytes", indexed: false },
      { name: "open", type: "bool", indexed: false },
    ],
  },
  {
    type: "event",
    name: "Tagged",
    anonymous: false,
    inputs: [
      { name: "tag", type: "string", indexed: true },
      { name: "ids", type: "uint256[]", indexed: true },
      { name: "order", type: "tuple", internalType: "struct Market.Order", indexed: true, components: ORDER },
    ],
  },
  // Each of these names is also a member of an array.
  {
    type: "event",
    name: "Batch",
    anonymous: false,
    inputs: [
      { name: "at", type: "uint256", indexed: false },
      { name: "values", type: "uint256[]", indexed: false },
      { name: "length", type: "uint256", indexed: false },
    ],
  },
  {
    type: "event",
    name: "Unnamed",
    anonymous: false,
    inputs: [
      { name: "", type: "address", indexed: false },
      { name: "amount", type: "uint256", indexed: false },
    ],
  },
  { type: "event", name: "Paused", anonymous: false, inputs: [] },
  { type: "event", name: "Ping", anonymous: false, inputs: [{ name: "count", type: "uint256", indexed: false }] },
  { type: "event", name: "Ping", anonymous: false, inputs: [{ name: "ok", type: "bool", indexed: false }] },
  {
    type: "error",
    name: "Short",
    inputs: [
      { name: "needs", type: "uint256" },
      { name: "account", type: "address" },
    ],
  },
  { type: "function", name: "buy", stateMutability: "payable", inputs: [], outputs: [] },
  {
    type: "function",
    name: "place",
    stateMutability: "nonpayable",
    inputs: [
      { name: "order", type: "tuple", internalType: "struct Market.Order", components: ORDER },
      { name: "price", type: "uint256" },
    ],
    outputs: [],
  },
] as const;

export const market = { address: "0x5FbDB2315678afecb367f032d93F642f64180aa3", abi };
