import { readFile } from "node:fs/promises";

/** The licence of every package that one of `files` belongs to. */
export async function licenceNotices(files) {
  const folders = new Set(files.map((file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0]).filter(Boolean));
  const notices = await Promise.all(
    [...folders].sort().map(async (folder) => {
      const { name, version } = JSON.parse(await readFile(`${folder}/package.json`, "utf8"));
      return `${name} ${version}\n\n${await readFile(`${folder}/LICENSE`, "utf8")}`;
    }),
  );
  return ["eth-matchers inlines code from these packages.\n", ...notices].join(`\n${"-".repeat(80)}\n\n`);
}
