import { rm, writeFile } from "node:fs/promises";
import { bundle } from "./bundle.mjs";
import { writeDeclarations } from "./declarations.mjs";
import { licenceNotices } from "./notices.mjs";

await rm("dist", { recursive: true, force: true });
const inlinedFiles = await bundle();
await writeDeclarations();
await writeFile("dist/THIRD-PARTY-NOTICES.txt", await licenceNotices(inlinedFiles));
