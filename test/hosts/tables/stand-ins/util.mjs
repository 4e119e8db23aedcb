/** The cases use it for their titles, and to look for a secret among an error's members. */
export function inspect(value, { maxStringLength }) {
  if (maxStringLength !== null) return typeof value === "string" ? JSON.stringify(value.slice(0, 30)) : typeof value;
  return JSON.stringify(value, (_key, member) => (typeof member === "bigint" ? String(member) : member));
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with one
export const stripVTControlCharacters = (text) => text.replace(/\u001b\[[\d;]*m/g, "");
