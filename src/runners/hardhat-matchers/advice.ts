// A hint is written for this package's own matchers and for `outcomeOf`. Under one of Hardhat's, it must name what can
// be written there. Each pattern is tied to the start or the end of a line, where no string from the chain can stand.

type Rewording = readonly [hint: RegExp, replacement: string];

/** `revertedWith` is "revertWith" in `viem.assertions`, whose names are formed in the same way. */
const rewordings = (revertedWith: string): Rewording[] => [
  [/^For a panic, pass \{ panic: code \}\.$/m, "For a panic, write revertedWithPanic(code)."],
  [/^For a custom error, pass .*: revertWith\(/m, `For a custom error, write ${revertedWith}CustomError(`],
  [/(?<=^A custom error has no reason string\. ).*/m, `To check for one, write ${revertedWith}CustomError.`],
  [/\nFor exact bytes, pass \{ data \}\.$/m, ""],
  [/^Pass \{ client \}: .*/m, "Pass the transaction's response, which knows its node."],
  [/ Otherwise, pass a longer \{ timeout \}\.$/m, ""],
  [/(?<=^If a read gave .*) without outcomeOf\.$/m, " with a comparison."],
  [/For a token, (expect .* and )?pass its \{ decimals \}\.$/m, "For a token, convert it with parseUnits."],
];

/** `name` is that of the matcher which the test called. */
export function fitAdvice(message: string, name: string): string {
  const all = rewordings(name === "revertWith" ? name : "revertedWith");
  return all.reduce((text, [hint, replacement]) => text.replace(hint, replacement), message);
}
