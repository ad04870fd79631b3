// Installs and builds the workspace with nothing but Node and npm. All output goes to standard error, so that
// `npm start -s` leaves standard output to the command.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const read = (file) => (existsSync(root + file) ? readFileSync(root + file, "utf8") : "");

function run(command) {
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    env,
    shell: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status === 0) return;
  process.stderr.write(`${stdout}${stderr}\nthetalab: \`${command}\` failed.\n`);
  process.exit(2);
}

if (read("node_modules/.pnpm/lock.yaml") !== read("pnpm-lock.yaml")) {
  process.stderr.write("Installing and building thetalab...\n");
  run(`npx -y ${JSON.parse(read("package.json")).packageManager} install --frozen-lockfile --prod=false`);
}
run("npx turbo run build");
