// examples/browser, built by Vite against the packed package, served on loopback and used in Chromium.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { openSite, viteBuild } from "../support/browser.js";
import { installedProject, ROOT } from "../support/project.js";

const STRICT = "default-src 'self'";
const POLICIES = {
  open: undefined,
  strict: STRICT,
  wasm: `${STRICT}; script-src 'self' 'wasm-unsafe-eval'`,
};
const QUAKES = readFileSync(join(ROOT, "node_modules/vega-datasets/data/earthquakes.json"));
const TOWNS = `{"type":"FeatureCollection","name":"towns","features":[
{"type":"Feature","id":9223372036854775807,"geometry":{"type":"Point","coordinates":[139.69170000000003,35.6895]},"properties":{"名前":"東京 🗼"}},
{"type":"Feature","geometry":{"type":"Polygon","coordinates":[[[100,0],[130,0],[130,30],[100,0]]]},"properties":{"name":"القاهرة"}},
{"type":"Feature","geometry":null,"properties":{"name":"nowhere"}}
]}
`;

let [cwd, buildLog] = ["", ""];
let [site] = [];

beforeAll(async () => {
  cwd = installedProject();
  const filter = (path) => !/(package(-lock)?\.json|node_modules|dist)$/.test(path);
  cpSync(join(ROOT, "examples/browser"), cwd, { recursive: true, filter });
  buildLog = viteBuild(cwd);

  // A second page has the library as a global, with the setting that the docs give for a strict policy.
  const library = {
    "index.html": '<script type="module" src="./main.js"></script>',
    "jitless.js": 'import * as z from "zod"; z.config({ jitless: true });',
    "main.js": `import "./jitless.js"; import * as library from "geojson-serde"; import { Place } from "../struct.js";
      Object.assign(globalThis, { library, Place });`,
  };
  mkdirSync(join(cwd, "library"));
  for (const [name, text] of Object.entries(library)) writeFileSync(join(cwd, "library", name), text);
  viteBuild(cwd, "library", "--base", "./", "--outDir", join(cwd, "dist/library"));

  site = await openSite(join(cwd, "dist"), POLICIES);
});

afterAll(async () => {
  await site?.close();
  rmSync(cwd, { recursive: true, force: true });
});

/** A page that notes in `seen` what the policy blocked, the kernel's instances and each value of the progress bar. */
async function visit(path) {
  const page = await site.browser.newPage({ viewport: { width: 1100, height: 820 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.addInitScript(() => {
    globalThis.seen = { blocked: [], kernels: 0, progress: [] };
    document.addEventListener("securitypolicyviolation", ({ blockedURI }) => seen.blocked.push(blockedURI));
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
      construct(Instance, args) {
        seen.kernels++;
        return new Instance(...args);
      },
    });
    const changes = { subtree: true, attributeFilter: ["value"] };
    new MutationObserver(([{ target }]) => seen.progress.push(target.value)).observe(document, changes);
  });
  await page.goto(site.origin + path);
  return page;
}

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      return transfer;
    },
    [name, Buffer.from(bytes).toString("base64")],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

async function outcome(page) {
  await page.locator("#export:visible, #error:visible").waitFor();
  expect(await page.textContent("#error")).toBe("");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#export")]);
  return {
    status: await page.textContent("#status"),
    name: download.suggestedFilename(),
    text: readFileSync(await download.path(), "utf8"),
    picture: await page.evaluate(() => document.querySelector("canvas").toDataURL()),
  };
}

const seenBy = (page) => page.evaluate(() => seen);
const blockedOn = async (page) => [...new Set((await seenBy(page)).blocked)].sort();
const isInked = (page, x, y) =>
  page.evaluate(
    (at) =>
      document
        .querySelector("canvas")
        .getContext("2d")
        .getImageData(...at, 1, 1).data[3] > 0,
    [x, y],
  );

test("Vite builds the page with no warning and no import of Node's modules", () => {
  expect(buildLog).toBe("");
  for (const name of readdirSync(join(cwd, "dist/assets")))
    expect(readFileSync(join(cwd, "dist/assets", name), "utf8")).not.toMatch(/["'`]node:\w/);
});

test("a dropped file is streamed through the kernel and exported whole", async () => {
  const page = await visit("/");
  await drop(page, "quakes.geojson", QUAKES);
  const { status, name, text } = await outcome(page);
  expect([status, name]).toEqual(["quakes.geojson: 1,707 features", "quakes-export.geojson"]);
  expect(JSON.parse(text)).toEqual(JSON.parse(String(QUAKES)));
  const { kernels, progress } = await seenBy(page);
  expect(kernels).toBeGreaterThan(0);
  expect(progress.at(-1)).toBe(1);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
});

test("a large chosen file moves the progress bar in steps", async () => {
  const lines = JSON.parse(String(QUAKES)).features.map((feature) => `${JSON.stringify(feature)}\n`);
  writeFileSync(join(cwd, "large.ndjson"), lines.join("").repeat(10));
  const page = await visit("/");
  await page.setInputFiles("#file", join(cwd, "large.ndjson"));
  expect((await outcome(page)).status).toBe("large.ndjson: 17,070 features");
  expect(new Set((await seenBy(page)).progress).size).toBeGreaterThan(3);
});

test("a polygon is drawn to fit, north up, with its hole left open", async () => {
  const page = await visit("/");
  const rings = "[[[0,0],[10,0],[10,10],[0,10],[0,0]],[[1,6],[4,6],[4,9],[1,9],[1,6]]]";
  await drop(page, "square.json", `{"type":"Polygon","coordinates":${rings}}`);
  await outcome(page);
  const [southWest, hole, outside] = [isInked(page, 714, 786), isInked(page, 714, 294), isInked(page, 400, 540)];
  expect(await Promise.all([southWest, hole, outside])).toEqual([true, false, false]);
});

test.each([
  ["strict", ["eval", "wasm-eval"], false],
  ["wasm", ["eval"], true],
])("under the %s policy, the picture and the export are the same", async (policy, blocked, hasKernel) => {
  const [free, bound] = [await visit("/"), await visit(`/?policy=${policy}`)];
  for (const page of [free, bound]) await drop(page, "quakes.geojson", QUAKES);
  expect(await outcome(bound)).toEqual(await outcome(free));
  expect([await blockedOn(free), await blockedOn(bound)]).toEqual([[], blocked]);
  expect((await seenBy(bound)).kernels > 0).toBe(hasKernel);
});

describe.each(["open", "strict"])("under the %s policy", (policy) => {
  test("gzip and UTF-16 are exported as the plain file is, with every letter and digit", async () => {
    const page = await visit(`/?policy=${policy}`);
    const utf16 = Buffer.from(`\ufeff${TOWNS}`, "utf16le");
    for (const bytes of [TOWNS, gzipSync(TOWNS), utf16, Buffer.from(utf16).swap16(), gzipSync(utf16)]) {
      await drop(page, "towns.geojson", bytes);
      const { text } = await outcome(page);
      expect(JSON.parse(text)).toEqual(JSON.parse(TOWNS));
      expect(text).toContain('"id":9223372036854775807');
    }
  });

  test("a bad file's error is shown as text, and the next file is read", async () => {
    const page = await visit(`/?policy=${policy}`);
    const packed = gzipSync(QUAKES);
    for (const [name, bytes, message] of [
      ["<img src=x>.json", '{"type":"Feature","geometry":{"type":"<b>"}}', /^<img src=x>\.json:1:1: .*<b>/],
      ["cut.geojson", QUAKES.subarray(0, 5000), /^cut\.geojson:\d+:\d+: .*end/],
      ["cut.gz", packed.subarray(0, 5000), /gzip data ends early/],
      ["damaged.gz", Buffer.from(packed).fill(0, packed.length - 8), /gzip data is damaged/],
      ["page.html", "<!doctype html><p>Not found", /HTML/],
    ]) {
      await drop(page, name, bytes);
      await page.locator("#error").waitFor();
      expect(await page.textContent("#error")).toMatch(message);
      expect(await page.locator("#error *, #export:visible").count()).toBe(0);
    }
    await drop(page, "towns.geojson", TOWNS);
    expect((await outcome(page)).status).toBe("towns.geojson: 3 features");
  });
});

test("with jitless set and WebAssembly allowed, a policy has nothing to report", async () => {
  for (const [policy, blocked] of [
    ["wasm", []],
    ["strict", ["wasm-eval"]],
  ]) {
    const page = await visit(`/library/?policy=${policy}`);
    const text = await page.evaluate(async (text) => {
      const copy = library.stringifyFeatures(library.parseFeatures(text, Place), Place);
      await new Promise((resolve) => setTimeout(resolve, 100)); // reports come in a later task
      return copy;
    }, TOWNS);
    expect(JSON.parse(text).features).toEqual(JSON.parse(TOWNS).features);
    expect(await blockedOn(page)).toEqual(blocked);
  }
});

test("gzip of several members, as appending makes it, is read wherever the chunks are cut", async () => {
  const page = await visit("/library/");
  const line = (id) => `{"type":"Feature","id":${id},"properties":null,"geometry":null}\n`;
  // The first header holds the magic bytes as its time, where no member starts.
  const first = gzipSync(line(1)).fill(Buffer.of(0x1f, 0x8b, 8, 0), 4, 8);
  const packed = Buffer.concat([first, gzipSync(""), gzipSync(line(2) + line(3)), gzipSync(line(4))]);
  const results = await page.evaluate(
    async (numbers) => {
      const bytes = Uint8Array.from(numbers);
      const idsOf = (chunks) =>
        library
          .readFeatures(chunks)
          .toArray()
          .then(
            (features) => features.map(({ id }) => id).join(),
            ({ code }) => code,
          );
      const whole = new Set([await idsOf(numbers.map((byte) => Uint8Array.of(byte)))]);
      for (const at of numbers.keys()) whole.add(await idsOf([bytes.subarray(0, at), bytes.subarray(at)]));
      return [...whole, await idsOf([bytes.subarray(0, -3)]), await idsOf([bytes, Uint8Array.of(1, 2, 3)])];
    },
    [...packed],
  );
  expect(results).toEqual(["1,2,3,4", "truncated", "encoding"]);
});

test("a Response is read and a web stream is written, and what needs Node says so", async () => {
  writeFileSync(join(cwd, "dist/towns.gz"), gzipSync(TOWNS));
  const page = await visit("/library/");
  const [text, ...refusals] = await page.evaluate(async () => {
    const { parseFeatures, readFeatures, writeFeatures } = library;
    const { readable, writable } = new TransformStream();
    const written = new Response(readable).text();
    await writeFeatures(writable, readFeatures(await fetch("/towns.gz"), Place), Place);
    const packed = await (await fetch("/towns.gz")).bytes();
    const jobs = [
      () => readFeatures("a.json").toArray(),
      () => writeFeatures("a.json", []),
      () => parseFeatures(packed),
    ];
    return Promise.all([written, ...jobs.map((job) => Promise.try(job).catch(({ message }) => message))]);
  });
  expect(JSON.parse(text)).toEqual(JSON.parse(TOWNS));
  expect(refusals).toEqual(
    [/paths need Node/, /paths need Node/, /use readFeatures/].map((m) => expect.stringMatching(m)),
  );
});
