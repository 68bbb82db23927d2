// Features, folders and streams for the tests of reading and writing.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export const featureAt = (id, properties = {}, geometry = { type: "Point", coordinates: [1.5, 2] }) => ({
  type: "Feature",
  id,
  geometry,
  properties,
});
export const features = (count, properties) => Array.from({ length: count }, (_, id) => featureAt(id, properties));
/** More than the writer holds back. */
export const MANY = features(1500, { text: "x".repeat(500) });
export const lines = (list) => list.map((item) => `${JSON.stringify(item)}\n`).join("");
export const never = () => new Promise(() => {});

/** A path in a new folder, which goes when the test ends. */
export function scratch(name) {
  const folder = mkdtempSync(join(tmpdir(), "geojson-serde-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

export function chunksOf(whole, size) {
  return Array.from({ length: Math.ceil(whole.length / size) }, (_, i) => whole.slice(i * size, (i + 1) * size));
}

/** All that an iterable gives, and the error that ends it. */
export async function drain(iterable) {
  const values = [];
  try {
    for await (const value of iterable) values.push(value);
    return { values };
  } catch (error) {
    return { values, error };
  }
}

/** A web stream that keeps what it gets. `onWrite` may throw or stall. */
export function webSink(onWrite = () => {}) {
  const chunks = [];
  const sink = { state: "open", text: () => Buffer.concat(chunks).toString() };
  sink.stream = new WritableStream({
    write: (chunk) => onWrite(chunks.push(chunk)),
    close: () => void Object.assign(sink, { state: "closed" }),
    abort: () => void Object.assign(sink, { state: "aborted" }),
  });
  return sink;
}
