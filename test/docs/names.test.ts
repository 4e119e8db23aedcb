import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { table } from "../../src/matchers";
import { ROOT } from "../support/processes";
import { PAGES, read } from "./pages";

const names = table.map(({ chai }) => chai[0]);
const reference = read("docs/reference.md");

test("the reference has a section for each matcher", () => {
  expect(reference.split("## Matchers")[1].match(/(?<=^### ).*/gm)).toEqual(names);
});

test("the README lists each matcher's names", () => {
  const rows = read("README.md")
    .match(/^\| \[`.*/gm)
    .map((row) => row.split("|").slice(1, 3));
  expect(rows.map((cells) => cells.map((cell) => cell.match(/(?<=`)\w+(?=`)/g)))).toEqual(
    table.map(({ chai, jest }) => [chai, [jest[0]]]),
  );
});

test("the README's table lists every page", () => {
  const listed = read("README.md")
    .split("## Docs")[1]
    .match(/(?<=\()docs\/[\w-]+\.md/g);
  expect(["README.md", ...listed].sort()).toEqual([...PAGES].sort());
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    read(path)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const broken = [...read(page).matchAll(/\]\((?!https:)([^#)]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
