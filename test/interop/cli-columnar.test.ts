// The command on Parquet and Arrow, which hold values that GeoJSON does not.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { FORMATS, fixture } from "../formats/columnar/formats.js";
import { workspace } from "../support/cli.js";
import { featureAt } from "../support/io.js";

const nameOf = ({ name }) => (name === "Parquet" ? "a.parquet" : "a.arrow");

describe.each(FORMATS.slice(0, 2))("$name", (format) => {
  const name = nameOf(format);
  const holding = async (...rows) => workspace({ [name]: await format.bytesOf(rows.map((row) => featureAt(1, row))) });

  test("infer and info know a timestamp and a NaN, and the struct copies the file", async () => {
    const rows = [
      { at: new Date(5), log: [{ at: new Date(6) }], x: NaN },
      { at: null, log: [], x: 1.5 },
    ];
    const { run, write, read } = await holding(...rows);
    expect((await run(`info ${name}`)).stdout).toMatch(/at +date \| null.*x +float /s);
    const { stdout } = await run(`infer ${name} --js`);
    expect(stdout).toContain("at: z.date().nullable()");
    write("a.mjs", stdout);
    expect(await run(`convert ${name} b.${name} --schema a.mjs`)).toMatchObject({ code: 0, stderr: "" });
    expect((await format.read(read(`b.${name}`)).toArray()).map(({ properties }) => properties)).toEqual(rows);
  });

  test("a column that --select or --drop leaves out is not read, unless --where may need it", async () => {
    const { run, read, write } = await holding({ n: 1, bad: "QQ" });
    write(name, Buffer.from(read(name).toString("latin1").replaceAll("QQ", "\xff\xff"), "latin1"));
    for (const flags of ["--select n", "--drop bad"])
      expect(await run(`convert ${name} - ${flags}`)).toMatchObject({
        stdout: expect.stringContaining('"properties":{"n":1}'),
        stderr: "",
      });
    expect((await run(`convert ${name} - --select n --where bad`)).stderr).toMatch(/expected UTF-8|checksum/);
  });

  test("taken for GeoJSON, it is told the flag that reads it", async () => {
    const { run, read } = await holding({ n: 1 });
    const [flag] = /--input-format \w+/.exec((await run("convert - -", read(name))).stderr);
    expect((await run(`convert - - ${flag}`, read(name))).stdout).toContain('{"n":1}');
  });

  test("an unknown system is told to be named, not reprojected", async () => {
    const members = { crs: { type: "name", properties: { name: "unknown" } } };
    const { run } = workspace({ [name]: await format.bytesOf([featureAt(1)], undefined, { members, onWarning() {} }) });
    expect((await run(`convert ${name} -`)).stderr).toContain("say which it is, with --from-crs");
    expect(await run(`convert ${name} - --from-crs 4326`)).toMatchObject({ code: 0, stderr: "" });
  });

  test("it is not written as .gz", async () => {
    const { run } = await holding({ n: 1 });
    expect((await run(`convert ${name} ${name}.gz`)).stderr).toContain("only text is gzipped");
  });
});

test.each(["types.parquet", "types.arrow"])("the struct inferred from %s reads it", async (name) => {
  const { run, write } = workspace({ [name]: readFileSync(fixture(name)) });
  write("a.mjs", (await run(`infer ${name} --js`)).stdout);
  expect((await run(`validate ${name} --schema a.mjs`)).code).toBe(0);
});
