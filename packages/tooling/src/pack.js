// Packs each public package into the folder given, or into `tarballs`.
import { join, resolve } from "node:path";
import { run } from "./run.js";
import { publicPackages, root } from "./workspace.js";

const destination = resolve(process.argv[2] ?? join(root, "tarballs"));
for (const { name } of publicPackages) run(`npx pnpm --dir packages/${name} pack --pack-destination "${destination}"`);
console.log(`Packed ${publicPackages.length} packages into ${destination}`);
