// The manual's way to a map, in Chromium, against `response.json()`. The file comes from a server on loopback.
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build } from "rolldown";
import { median, printTable, times } from "./measure.mjs";
import { SETS } from "./rows.mjs";
import { fileOf } from "./sets.mjs";

/** The first load of a fresh page, as a user meets it. */
async function timed(browser, origin, way, set) {
  const page = await browser.newPage();
  await page.goto(origin);
  const result = await page.evaluate(async (args) => (await import("/page.js")).time(...args), [way, set, SETS[set]]);
  await page.close();
  return result;
}

export async function inChromium(sets, rounds) {
  const input = fileURLToPath(new URL("browser-page.mjs", import.meta.url));
  const { output } = await build({ input, platform: "browser", write: false, output: { minify: true } });
  const server = createServer(({ url }, response) => {
    if (url === "/page.js") response.setHeader("content-type", "text/javascript").end(output[0].code);
    else if (sets.includes(url.slice(1))) createReadStream(fileOf(url.slice(1))).pipe(response);
    else response.setHeader("content-type", "text/html").end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  const rows = [];
  try {
    for (const set of sets) {
      const runs = [];
      while (runs.length < rounds) {
        const [json, ours] = [await timed(browser, origin, "json", set), await timed(browser, origin, "recipe", set)];
        if (ours.count !== json.count) throw new Error(`${set}: we gave ${ours.count} features, not ${json.count}`);
        runs.push([json.ms, ours.ms, json.ms / ours.ms]);
      }
      const [json, ours, ratio] = [0, 1, 2].map((i) => median(runs.map((run) => run[i])));
      rows.push([set, json.toFixed(0), ours.toFixed(0), times(ratio)]);
    }
    printTable(
      `In Chromium ${browser.version()}`,
      ["Set", "`response.json()`, ms", "read and `.encode`, ms", "speed"],
      rows,
    );
  } finally {
    await browser.close();
    server.close();
  }
}
