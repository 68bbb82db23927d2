// What passes between the main thread and a worker. All of it survives a structured clone.

import { debuglog } from "node:util";
import type { SystemState } from "../../crs/input.js";
import type { Place } from "../../errors/errors.js";
import type { Reason } from "../../errors/reason.js";
import type { Dimensions } from "../../geometry/dimensions.js";
import type { FeatureRange } from "../../index.js";
import type { Halt } from "../../read/checkpoint.js";
import type { Location } from "../../read/window.js";
import type { Flags } from "../flags.js";
import type { SeenNames } from "../select/selector.js";

/** The variable lets tests cut small files. */
export const PART_BYTES: number = Math.max(0, Math.floor(Number(process.env.GEOJSON_SERDE_PART_BYTES))) || 4 << 20;

/** What the workers of one input share. */
export interface Assignment {
  readonly task: "convert" | "validate" | "info";
  readonly file: string;
  /** Of the file that the main thread has open, which the name may no longer lead to. */
  readonly descriptor: number;
  readonly size: number;
  readonly flags: Flags;
  /** Whether there is an `onError`. */
  readonly skips: boolean;
}

/** All that a reader remembers from one feature to the next, but for its place. */
export interface State {
  readonly within: FeatureRange["within"];
  readonly system: SystemState;
  readonly startsLine: boolean;
  readonly hasDimensions: boolean;
}

export function stateOf({ cursor, sequence, within }: Halt): State | undefined {
  const hasDimensions = cursor.dimensions !== undefined;
  return within && { within, system: cursor.system.state, startsLine: sequence.startsLine, hasDimensions };
}

/** Asks for the features that start from `from` on and before `to`, as a reader in this state would take them. */
export interface Order {
  readonly from: number;
  readonly to: number;
  readonly state: State;
  /** The memory of an earlier OutputBuffer, whose content is no longer needed. */
  readonly memory?: SharedArrayBuffer | undefined;
}

/** There is no part if it is left to the main thread. */
export interface Reply {
  readonly part: Part | undefined;
  /** The memory of the part's OutputBuffer. */
  readonly memory: SharedArrayBuffer | undefined;
}

/** Lines and columns count from `start`. */
export interface Part {
  /** Where the worker guessed that the first feature starts. */
  readonly start: number;
  /** The start of the first feature after the part. */
  readonly end: Location;
  readonly before: State;
  readonly after: State;
  /** Skipped ones included. */
  readonly features: number;
  readonly dimensions: Dimensions | undefined;
  readonly reports: SentReport[];
  readonly names: SeenNames | undefined;
  readonly result: unknown;
}

/** An error or a warning of a worker, which knows its offset but not its line or its feature's number in the file. */
export interface SentReport {
  readonly isError: boolean;
  /** A writer numbers only the features that it is given. */
  readonly ofWriter: boolean;
  readonly code: string;
  readonly reason: Reason;
  readonly place: Place;
}

/** The number that a worker gives its first feature. It is not 0, which a reader treats with more suspicion. */
export const FIRST_INDEX = 1;

export const debug: (message: string, ...values: unknown[]) => void = debuglog("geojson-serde");
