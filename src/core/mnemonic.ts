// Only the English list is inlined: the other nine would make every load half as long again.
import { wordlist } from "@scure/bip39/wordlists/english.js";

const WORD_COUNTS = [12, 15, 18, 21, 24];
const [FEWEST_WORDS] = WORD_COUNTS;

function longestRun(listed: readonly boolean[]): number {
  let [run, longest] = [0, 0];
  for (const isListed of listed) {
    run = isListed ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return longest;
}

/** The other lists are known by their shape. A sentence has short words, or longer ones, or another script. */
function hasForeignShape(words: readonly string[]): boolean {
  const isAsian = (word: string): boolean =>
    /^([\u4e00-\u9fff]|[\u3041-\u309a]{3,12}|[\u1100-\u11ff]{4,11})$/.test(word);
  const isLatin = (word: string): boolean => /^([a-z][\u0300-\u036f]?){3,9}$/.test(word);
  return words.every(isAsian) || (words.every(isLatin) && words.filter(({ length }) => length === 3).length <= 2);
}

/**
 * Whether an English BIP-39 phrase stands anywhere in the text, or the text is a phrase with one mistyped word or in
 * another language. The checksum is not checked: a phrase with a wrong one still gives the right one away.
 */
export function holdsMnemonic(text: string): boolean {
  const words = text.normalize("NFKD").match(/[^\s!-@[-`{-~]+/g) ?? [];
  if (words.length < FEWEST_WORDS) return false;
  const listed = words.map((word) => wordlist.includes(word.toLowerCase()));
  if (longestRun(listed) >= FEWEST_WORDS) return true;
  if (!WORD_COUNTS.includes(words.length) || text !== text.toLowerCase()) return false;
  const english = listed.filter(Boolean).length;
  // French shares a hundred words with English.
  return english === words.length - 1 || (english <= words.length / 4 && hasForeignShape(words));
}
