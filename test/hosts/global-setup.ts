import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function makeRunFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "eth-matchers-hosts-")));
  process.env.HOSTS_RUN_FOLDER = folder;
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
}
