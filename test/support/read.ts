// Small documents, and ways to read them.
import assert from "node:assert/strict";
import { GeoJsonError } from "../../src/errors/errors.js";
import { Scanner } from "../../src/kernel/scanner.js";
import { planOf } from "../../src/mapping/plan.js";
import { builderOf } from "../../src/read/builder.js";
import { settingsOf } from "../../src/read/options.js";
import { Parser } from "../../src/read/parser.js";
import { DONE, NEED_INPUT } from "../../src/stream/step.js";

export const POINT = '{"type":"Point","coordinates":[1.5,2]}';
export const SQUARE = "[[[0,0],[4,0],[4,4],[0,4],[0,0]]]";
export const shape = (type, coordinates) => `{"type":"${type}","coordinates":${coordinates}}`;
export const feature = (properties = "{}", geometry = POINT, members = "") =>
  `{"type":"Feature",${members}"properties":${properties},"geometry":${geometry}}`;
export const collection = (...features) => `{"type":"FeatureCollection","features":[\n${features.join(",\n")}\n]}`;

/** Everything that reading UTF-8 gives, when it arrives in chunks cut at `cuts`. Synchronous, so the path can be chosen. */
export function outcome(input, Struct, { skip, kernel = true, ...options } = {}, cuts = []) {
  const bytes = Buffer.from(input);
  const result = { values: [], members: {}, warnings: [], skipped: [], error: undefined };
  const settings = settingsOf(
    {
      onWarning: (warning) => result.warnings.push(warning),
      onError: skip ? (error) => result.skipped.push(error) : undefined,
      ...options,
    },
    Struct && planOf(Struct),
  );
  const builder = builderOf(settings);
  const scanner = kernel ? Scanner.take(builder.projection, settings.depth) : undefined;
  const parser = new Parser(builder, settings, result.members, scanner);
  const pieces = [0, ...cuts].map((start, i) => bytes.subarray(start, cuts[i]));
  try {
    let given = 0;
    for (let value = parser.next(); value !== DONE; value = parser.next()) {
      if (value !== NEED_INPUT) result.values.push(value);
      else if (given > pieces.length) throw new Error("the parser asks for input after the end");
      else parser.push(pieces[given++]);
    }
  } catch (error) {
    // The option is only found wrong once the input has named its system.
    if (!(error instanceof GeoJsonError) && !/^bbox: it is in degrees/.test(error.message)) throw error;
    result.error = error;
  }
  parser.release();
  return result;
}

/** An outcome in a form that can be compared. */
export function summary({ values, members, warnings, skipped, error }) {
  const told = (report) => report && [report.code, report.message, report.offset];
  return { values, members, warnings: warnings.map(told), skipped: skipped.map(told), error: told(error) };
}

/** The outcome, after checking that it is the same byte by byte and on the general path. */
export function read(input, Struct, options) {
  const whole = outcome(input, Struct, options);
  const length = Buffer.byteLength(input);
  const step = length > 5000 ? 997 : 1;
  const cuts = Array.from({ length: Math.floor(length / step) }, (_, i) => (i + 1) * step);
  assert.deepEqual(summary(outcome(input, Struct, options, cuts)), summary(whole));
  assert.deepEqual(summary(outcome(input, Struct, { ...options, kernel: false })), summary(whole));
  assert.deepEqual(summary(outcome(input, Struct, { ...options, kernel: false }, cuts)), summary(whole));
  return whole;
}

export function valuesOf(input, Struct, options) {
  const { values, error } = read(input, Struct, options);
  if (error) throw error;
  return values;
}

export function errorOf(input, Struct, options) {
  const { values, error } = read(input, Struct, options);
  assert.ok(error, `no error, and ${values.length} values`);
  return error;
}
