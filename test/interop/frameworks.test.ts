// Hono and Fastify take an upload, stream a response and describe both. The apps are compiled strictly, with no cast.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile, createProject, ROOT } from "../support/project.js";

const APPS = ["hono", "fastify"];
const project = createProject();
afterAll(() => rmSync(project, { recursive: true }));
cpSync(join(ROOT, "examples/api"), project, { recursive: true });

test("the apps compile", () =>
  expect(
    compile(
      project,
      APPS.map((name) => `${name}.ts`),
    ),
  ).toBe(""));

const place = (NAME, geometry) => ({ type: "Feature", geometry, properties: { NAME } });
const POINT = { type: "Point", coordinates: [1, 2] };
const PLACES = [place("a", POINT), place("b", { type: "GeometryCollection", geometries: [POINT] })];

describe.each(APPS)("%s", (name) => {
  let server = { url: "", close() {} };
  beforeAll(async () => {
    server = await (await import(join(project, `${name}.js`))).listen(0);
  });
  afterAll(() => server.close());
  const post = (features, type = "application/json") =>
    fetch(`${server.url}/places`, {
      method: "POST",
      headers: { "content-type": type },
      body: JSON.stringify({ type: "FeatureCollection", features }),
    });

  test("takes an upload, and streams it back", async () => {
    expect(await (await post(PLACES, "application/geo+json")).json()).toEqual({ count: 2 });
    const answer = await fetch(`${server.url}/places`);
    expect([answer.headers.get("content-type"), (await answer.json()).features]).toEqual([
      "application/geo+json",
      PLACES,
    ]);
  });

  test("answers 400 with the file's path", async () => {
    const answer = await post([PLACES[0], place(5, POINT)]);
    expect([answer.status, await answer.text()]).toEqual([
      400,
      expect.stringMatching(/features\W+1\W+properties\W+NAME/),
    ]);
  });

  test("answers 400 for what only the struct refuses", async () => {
    const answer = await post([place("c", { type: "Point", coordinates: [1, 2, 3, 4, 5] })]);
    expect([answer.status, await answer.text()]).toEqual([400, expect.stringContaining("four numbers at most")]);
  });

  test("describes the request and the response", async () => {
    const { post, get } = (await (await fetch(`${server.url}/openapi.json`)).json()).paths["/places"];
    for (const { schema } of [
      post.requestBody.content["application/json"],
      get.responses[200].content["application/geo+json"],
    ]) {
      const { geometry, properties } = schema.properties.features.items.properties;
      expect(properties.properties.NAME.type).toBe("string");
      expect(
        (geometry.oneOf ?? geometry.anyOf).map((kind) => kind.properties.type.enum?.[0] ?? kind.properties.type.const),
      ).toEqual(expect.arrayContaining(["Point", "MultiPolygon", "GeometryCollection"]));
      expect(JSON.stringify(schema)).not.toContain("$ref");
    }
  });
});
