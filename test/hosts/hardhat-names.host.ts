// The names of accounts and contracts in messages, under the bare import. The cases are in the files that it runs.
import { ENTRY, hardhatProject, THEIRS } from "./hardhat-project";

test.each([
  [2, ["names.mjs"], 10],
  // The connections of the first file must not cost the second one its names.
  [3, ["names-connections.mjs", "names.mjs"], 12],
])("on Hardhat %i, an address has its right name or none", (major, files, passing) => {
  const result = hardhatProject(major).test(files, [THEIRS, ENTRY]);
  expect(result).toMatchObject({ status: 0, output: expect.stringContaining(`${passing} passing`) });
});
