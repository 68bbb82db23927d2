// A rejection that goes unhandled fails the whole run, so no test here has to look for one.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { open, readFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { Writable } from "node:stream";
import { createFeatureWriter, parseFeatures, readFeatures, writeFeatures } from "geojson-serde";
import { afterEach, describe, expect, test, vi } from "vitest";
import { drain, featureAt, features, lines, MANY, never, scratch, webSink } from "../support/io.js";
import { ROOT } from "../support/project.js";

const OLD = lines(features(1));
const FAULT = new Error("the fault");
const isPosix = process.platform !== "win32";

afterEach(() => vi.restoreAllMocks());

function oldFile(name = "a.geojson") {
  const path = scratch(name);
  fs.writeFileSync(path, OLD);
  return path;
}

/** What this process has open in the path's folder, where the system tells. */
function openBeside(path) {
  const all = fs.existsSync("/proc/self/fd") ? fs.readdirSync("/proc/self/fd") : [];
  const links = all.map((fd) => `/proc/self/fd/${fd}`).filter((link) => fs.existsSync(link));
  return links.map((link) => fs.readlinkSync(link)).filter((target) => target.startsWith(dirname(path)));
}

function expectUntouched(path) {
  expect(fs.readFileSync(path, "utf8")).toBe(OLD);
  expect(fs.readdirSync(dirname(path))).toEqual([basename(path)]);
  expect(openBeside(path)).toEqual([]);
}

function expectUnfinished(text) {
  expect(text).toMatch(/^\{"type":"FeatureCollection"/);
  expect(() => parseFeatures(text)).toThrow(expect.objectContaining({ code: "truncated" }));
}

async function* manyThen(last) {
  yield* MANY;
  yield await last();
}

/** Runs `before` ahead of each call of a FileHandle's method, with the number of the call. */
async function intercept(method, before) {
  const handle = await open(process.execPath);
  await handle.close();
  const prototype = Object.getPrototypeOf(handle);
  const original = prototype[method];
  let calls = 0;
  vi.spyOn(prototype, method).mockImplementation(async function (...args) {
    await before(++calls);
    return original.apply(this, args);
  });
}

/** A program that writes 10 MB to `path` and then waits, with the built package. */
const longWriter = (path) => [
  "--input-type=module",
  "-e",
  `import { writeFeatures } from "geojson-serde";
  async function* long() {
    for (let i = 1; i < 20000; i++) yield ${JSON.stringify(MANY[0])};
    console.log("waiting");
    await new Promise((resolve) => setTimeout(resolve, 60000));
  }
  await writeFeatures(process.argv[1], long()).catch((error) => console.log(error.code));`,
  path,
];

describe.each([
  ["a.geojson", {}],
  ["a.geojson.gz", {}],
  ["a.ndjson", { append: true }],
])("%s %j is as it was", (name, options) => {
  test("when the source throws", async () => {
    const path = oldFile(name);
    await expect(
      writeFeatures(
        path,
        manyThen(() => Promise.reject(FAULT)),
        options,
      ),
    ).rejects.toBe(FAULT);
    expectUntouched(path);
  });

  test("when the source stalls and the signal aborts", async () => {
    const [path, controller] = [oldFile(name), new AbortController()];
    const source = manyThen(() => {
      setImmediate(() => controller.abort(FAULT));
      return never();
    });
    await expect(writeFeatures(path, source, { ...options, signal: controller.signal })).rejects.toBe(FAULT);
    expectUntouched(path);
  });

  test("when the writer is aborted with writes under way", async () => {
    const path = oldFile(name);
    const writer = createFeatureWriter(path, options);
    for (const feature of MANY) await writer.write(feature);
    await writer.abort();
    expectUntouched(path);
  });

  test.each([
    ["writeFile", 2],
    ["sync", 1],
  ])("when the disk fails a %s", async (method, call) => {
    const path = oldFile(name);
    await intercept(method, (n) => n === call && Promise.reject(FAULT));
    await expect(writeFeatures(path, MANY, options)).rejects.toBe(FAULT);
    expectUntouched(path);
  });

  test("when the signal aborts during the last sync", async () => {
    const [path, controller] = [oldFile(name), new AbortController()];
    await intercept("sync", () => controller.abort(FAULT));
    await expect(writeFeatures(path, MANY, { ...options, signal: controller.signal })).rejects.toBe(FAULT);
    expectUntouched(path);
  });
});

describe("files", () => {
  test.skipIf(!isPosix).each(["a.geojson", "a.geojson.gz"])(
    "an abort after %s is in place is too late to fail",
    async (name) => {
      const [path, controller] = [oldFile(name), new AbortController()];
      await intercept("sync", (n) => n === 2 && controller.abort(FAULT));
      expect((await writeFeatures(path, features(2), { signal: controller.signal })).count).toBe(2);
      expect([controller.signal.aborted, parseFeatures(fs.readFileSync(path))]).toEqual([true, features(2)]);
    },
  );

  test.skipIf(!isPosix)("a file that may not grow leaves the old one", () => {
    const path = oldFile();
    const limited = ["-c", 'ulimit -f 100 && exec "$@"', "sh", process.execPath, ...longWriter(path)];
    expect(spawnSync("sh", limited, { cwd: ROOT, encoding: "utf8" })).toMatchObject({
      stdout: "EFBIG\n",
      stderr: "",
      status: 0,
    });
    expectUntouched(path);
  });

  test.skipIf(!fs.existsSync("/dev/full"))("a full device is an error, and closes the reader", async () => {
    const path = scratch("a.ndjson");
    fs.writeFileSync(path, lines(MANY).repeat(4));
    await expect(writeFeatures("/dev/full", readFeatures(path))).rejects.toMatchObject({ code: "ENOSPC" });
    await vi.waitFor(() => expect(openBeside(path)).toEqual([]));
  });

  test("a process that is killed leaves the old file, and a temporary one that is plainly unfinished", async () => {
    const path = oldFile();
    const child = spawn(process.execPath, longWriter(path), { cwd: ROOT, stdio: ["ignore", "pipe", "inherit"] });
    const exited = once(child, "exit");
    await Promise.race([once(child.stdout, "data"), exited]);
    child.kill("SIGKILL");
    await exited;
    expect(fs.readFileSync(path, "utf8")).toBe(OLD);
    const temporary = fs.readdirSync(dirname(path)).find((name) => name.endsWith(".tmp"));
    expectUnfinished(fs.readFileSync(join(dirname(path), temporary), "utf8"));
  });

  test("a missing folder is reported under the path that was given", async () => {
    const path = scratch("absent/a.geojson");
    await expect(writeFeatures(path, MANY)).rejects.toMatchObject({ code: "ENOENT", path });
  });

  test.skipIf(!isPosix)("replacing follows a link and keeps the permissions", async () => {
    const path = oldFile();
    const link = scratch("link.geojson");
    fs.chmodSync(path, 0o640);
    fs.symlinkSync(path, link);
    await writeFeatures(link, features(2));
    expect([fs.lstatSync(link).isSymbolicLink(), fs.statSync(path).mode & 0o777]).toEqual([true, 0o640]);
    expect(parseFeatures(fs.readFileSync(path))).toEqual(features(2));
  });

  test("/dev/stdout keeps its place among the process's other output", () => {
    const path = scratch("log");
    const program = `import { writeFeatures } from "geojson-serde";
      console.log("before");
      await writeFeatures("/dev/stdout", [${OLD}], { format: "ndjson" });
      console.log("after");`;
    const log = fs.openSync(path, "w");
    spawnSync(process.execPath, ["--input-type=module", "-e", program], { cwd: ROOT, stdio: ["ignore", log, log] });
    fs.closeSync(log);
    expect(fs.readFileSync(path, "utf8")).toBe(`before\n${OLD}after\n`);
  });

  test("a named pipe is written directly", async ({ skip }) => {
    const path = scratch("a.ndjson");
    skip(spawnSync("mkfifo", [path]).status !== 0);
    const [, text] = await Promise.all([writeFeatures(path, MANY), readFile(path, "utf8")]);
    expect([text === lines(MANY), fs.statSync(path).isFIFO()]).toEqual([true, true]);
  });

  test("a file that is read is closed at the end, after a fault, and on leaving the loop", async () => {
    const path = oldFile();
    await readFeatures(path).toArray();
    fs.writeFileSync(path, `${lines(MANY)}{]`);
    expect((await drain(readFeatures(path))).error.code).toBe("syntax");
    for await (const _ of readFeatures(path)) break;
    expect(openBeside(path)).toEqual([]);
  });
});

describe("streams", () => {
  test("a source's failure comes after the features before it", async () => {
    async function* failing() {
      yield `${OLD}{"type"`;
      throw FAULT;
    }
    expect(await drain(readFeatures(failing()))).toEqual({ values: [featureAt(0)], error: FAULT });
  });

  test("when the source throws, a stream is aborted and holds no complete collection", async () => {
    const web = webSink();
    const node = new Writable({ write: (_chunk, _encoding, done) => done() });
    for (const sink of [web.stream, node])
      await expect(
        writeFeatures(
          sink,
          manyThen(() => Promise.reject(FAULT)),
        ),
      ).rejects.toBe(FAULT);
    expect([web.state, node.errored, node.writableEnded]).toEqual(["aborted", FAULT, false]);
    expectUnfinished(web.text());
  });

  test.each(
    Object.entries({
      web: () => webSink(() => Promise.reject(FAULT)).stream,
      Node: () => new Writable({ write: (_chunk, _encoding, done) => done(FAULT) }),
    }),
  )("a %s sink that fails does not wait for a source that has stalled", async (_, sink) => {
    async function* stalling() {
      yield MANY[0];
      await never();
    }
    await expect(writeFeatures(sink(), stalling())).rejects.toBe(FAULT);
  });

  test("a sink that fails to end, or is closed from outside, is an error", async () => {
    const failing = new Writable({ write: (_chunk, _encoding, done) => done(), final: (done) => done(FAULT) });
    await expect(writeFeatures(failing, MANY)).rejects.toBe(FAULT);
    const leaving = new Writable({ write: () => leaving.destroy() });
    await expect(writeFeatures(leaving, MANY)).rejects.toThrow(/closed before/);
  });

  test.each(Object.entries({ web: () => webSink(never).stream, Node: () => new Writable({ write() {} }) }))(
    "a %s sink that stalls holds the source back until the signal aborts",
    async (_, sink) => {
      let [taken, closed] = [0, false];
      function* plenty() {
        try {
          while (taken++ < 1e5) yield MANY[0];
        } finally {
          closed = true;
        }
      }
      await expect(writeFeatures(sink(), plenty(), { signal: AbortSignal.timeout(100) })).rejects.toMatchObject({
        name: "TimeoutError",
      });
      expect(taken).toBeLessThan(MANY.length);
      expect(closed).toBe(true);
    },
  );
});
