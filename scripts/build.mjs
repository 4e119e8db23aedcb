import { rm, writeFile } from "node:fs/promises";
import { bundle } from "./bundle.mjs";
import { writeDeclarations } from "./declarations.mjs";
import { loadNames } from "./names.mjs";
import { licenceNotices } from "./notices.mjs";

await rm("dist", { recursive: true, force: true });
const allNames = await loadNames();
const inlinedFiles = await bundle(allNames);
await writeDeclarations(allNames);
await writeFile("dist/THIRD-PARTY-NOTICES.txt", await licenceNotices(inlinedFiles));
