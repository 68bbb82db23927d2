// The BullMQ example on a real Redis. BullMQ is installed here and not with the project, since it may compile an add-on.
import { execFile, spawn } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import writePart from "../../examples/parallel/part.mjs";
import { writeCities } from "../support/cities.js";
import { installedProject, ROOT } from "../support/project.js";
import { freePort, printed } from "../support/servers.js";

test("with a worker killed midway, the joined output equals a single process's", async () => {
  const cwd = installedProject("bullmq@6", "ioredis@5", "--omit=optional");
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(join(ROOT, "examples/parallel"), cwd, { recursive: true });
  await writeCities(join(cwd, "in"), 600_000);
  await writePart({ path: join(cwd, "in"), index: "alone", data: cwd });

  const port = await freePort();
  const env = { ...process.env, REDIS_URL: `redis://127.0.0.1:${port}` };
  const start = (command, ...args) => {
    const child = spawn(command, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
    onTestFinished(() => void child.kill("SIGKILL"));
    return child;
  };
  await printed(start("redis-server", "--bind", "127.0.0.1", "--port", String(port), "--save", ""), /Ready to accept/);

  const doomed = start(process.execPath, "queue-worker.mjs");
  const submitted = promisify(execFile)(process.execPath, ["queue-submit.mjs", "in", "shared", "3"], { cwd, env });
  await printed(doomed, /job 1: [2-9]\d%/);
  doomed.kill("SIGKILL");
  const parts = readdirSync(cwd).find((name) => name.startsWith("shared.parts-"));
  expect(readdirSync(join(cwd, parts))).not.toContain("0");

  for (const _ of [1, 2]) start(process.execPath, "queue-worker.mjs").stdout.resume();
  expect((await submitted).stdout).toBe("60000 features in 3 parts\n");
  expect(readFileSync(join(cwd, "shared")).equals(readFileSync(join(cwd, "alone")))).toBe(true);
});
