// Real shapes, as plain Features: US counties from us-atlas, and countries from world-atlas.
import { readFileSync } from "node:fs";
import { feature } from "topojson-client";

function layer(path, name) {
  const topology = JSON.parse(readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), "utf8"));
  return feature(topology, topology.objects[name]).features.filter(({ geometry }) => geometry);
}

export const counties = () => layer("us-atlas/counties-10m.json", "counties");
export const countries = () => layer("world-atlas/countries-110m.json", "countries");
