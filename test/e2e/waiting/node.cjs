const HASH = `0x${"11".repeat(32)}`;
const RECEIPT = { transactionHash: HASH, status: "0x1", gasUsed: "0x5208", logs: [] };

/** A node that has the receipt only when it is asked for the third time, so that the wait needs a timer. */
function slowNode(misses = 2) {
  const request = async ({ method }) => (method !== "eth_getTransactionReceipt" ? {} : misses-- > 0 ? null : RECEIPT);
  return { request };
}

exports.minedLater = (outcomeOf) => outcomeOf(HASH, { client: slowNode() });
exports.neverMined = (outcomeOf) =>
  outcomeOf(HASH, { client: slowNode(Infinity), timeout: 50 }).catch(({ message }) => message);
exports.refused = () => Promise.reject(Object.assign(new Error("execution reverted"), { data: "0x" }));
