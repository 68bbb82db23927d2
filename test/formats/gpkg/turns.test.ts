// Changes from several callers, with Node's context and, as in a browser, without one.
import { setTimeout as pause } from "node:timers/promises";
import { type GeoPackage, openGeoPackage } from "geojson-serde/gpkg";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { featureAt } from "../../support/io.js";

const runtime = vi.hoisted(() => ({ isBrowser: false }));
vi.mock("#platform", async (original) => ({
  ...(await original<typeof import("#platform")>()),
  get HAS_FILES() {
    return !runtime.isBrowser;
  },
}));

let file: GeoPackage;
const add = (to, id, options = {}) => to.write("a", [featureAt(id)], { ifExists: "append", ...options });
const ids = () => file.query("SELECT fid FROM a").map(({ fid }) => fid);
const fail = () => Promise.reject(new Error("no"));

describe.each(["Node", "a browser"])("in %s", (where) => {
  const isBrowser = where !== "Node";
  beforeEach(async () => {
    runtime.isBrowser = isBrowser;
    file = await openGeoPackage();
    await add(file, 1);
  });
  afterEach(() => {
    vi.useRealTimers();
    return file.close();
  });

  test("changes from outside wait for a transaction, and outlive its failure", async () => {
    const failing = file.transaction((own) => pause(5).then(() => add(own, 2).then(fail)));
    const others = [add(file, 3), file.transaction((own) => add(own, 4)), add(file, 5)];
    await Promise.all([expect(failing).rejects.toThrow("no"), ...others]);
    expect(ids()).toEqual([1, 3, 4, 5]);
  });

  test("changes from inside a transaction join it: after a pause, side by side, nested or not awaited", async () => {
    const work = async () => {
      await pause(1);
      await Promise.all([add(file, 2), add(file, 3)]);
      await expect(file.transaction(() => add(file, 4).then(fail))).rejects.toThrow("no");
      await expect(file.close()).rejects.toThrow("await it before you close");
      add(file, 5);
    };
    await expect(file.transaction(() => work().then(fail))).rejects.toThrow("no");
    expect(ids()).toEqual([1]);
    await file.transaction(work);
    expect(ids()).toEqual([1, 2, 3, 5]);
  });

  test("a query from outside may read during a transaction, but not write", async () => {
    const running = file.transaction((own) => pause(5).then(() => own.query("DELETE FROM a")));
    expect(file.query("WITH b AS (SELECT fid FROM a) SELECT * FROM b")).toEqual([{ fid: 1 }]);
    expect(() => file.query("INSERT INTO a (fid) VALUES (7)")).toThrow("put the query in a transaction()");
    await running;
    expect(ids()).toEqual([]);
  });

  test("a signal ends the wait, and close waits for the rest", async () => {
    const running = file.transaction((own) => pause(20).then(() => add(own, 2)));
    await expect(add(file, 3, { signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
    const last = add(file, 4).then(ids);
    await Promise.all([running, last]);
    const writing = add(file, 5);
    await file.close();
    expect([await last, await writing]).toEqual([[1, 2, 4], { count: 1 }]);
  });

  test("a change that a write's own source waits for is an error, and no deadlock", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    async function* source() {
      yield await add(file, 2);
    }
    const refused = expect(file.write("b", source())).rejects.toThrow(/await each/);
    await vi.advanceTimersByTimeAsync(5000);
    await refused;
    expect(ids()).toEqual([1]);
  });

  test.runIf(!isBrowser)("a transaction that does not take its parameter keeps others out too", async () => {
    const failing = file.transaction(() => pause(5).then(() => add(file, 2).then(fail)));
    await Promise.all([expect(failing).rejects.toThrow("no"), add(file, 3)]);
    expect(ids()).toEqual([1, 3]);
  });
});
