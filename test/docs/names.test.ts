import { existsSync } from "node:fs";
import { dirname, join, normalize, sep } from "node:path";
import { table } from "../../src/matchers";
import { ROOT } from "../support/processes";
import { PAGES, read } from "./pages";

test("the reference has an entry for each matcher, with its name in Jest", () => {
  const [, ...entries] = read("docs/reference.md").split("\n## Matchers\n")[1].split(/^### /m);
  expect(entries.map((entry) => [entry.match(/.*/)[0], entry.match(/Jest:\s`(\w+)`/)[1]])).toEqual(
    table.map(({ chai, jest }) => [chai[0], jest[0]]),
  );
});

test("the README's table lists every page", () => {
  const listed = read("README.md")
    .split("## Docs")[1]
    .match(/(?<=\()docs\/[\w-]+\.md/g);
  expect(["README.md", ...listed].sort()).toEqual([...PAGES].sort());
});

const SHIPPED = ["README.md", ...JSON.parse(read("package.json")).files];
const isShipped = (path) => SHIPPED.includes(normalize(path).split(sep)[0]) && existsSync(join(ROOT, path));

test.each(PAGES)("the links of %s lead to what the package ships", (page) => {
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
    return !isShipped(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
