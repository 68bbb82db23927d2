// The protocol between a reader and a container. A container does no waiting while it makes values, so a value costs no
// promise, and its parser can be driven synchronously too.

import type { Reporter } from "../errors/reporter.js";
import type { JsonObject } from "../json/values.js";
import type { Progress } from "./options.js";
import type { Stage } from "./stage.js";

/** The next value is not whole yet. */
export const NEED_INPUT: unique symbol = Symbol("need input");
/** There are no more values. */
export const DONE: unique symbol = Symbol("done");

export type Step<T> = T | typeof NEED_INPUT | typeof DONE;

/** `typeof` comes first, since V8 needs a call to compare values of unknown type. */
export function isValue<T>(step: Step<T>): step is T {
  return typeof step !== "symbol" || (step !== NEED_INPUT && step !== DONE);
}

/** A container as a reader sees it. */
export interface Feed<T> {
  /** The name that errors give it. */
  readonly name?: string | undefined;
  /** Filled as they are found. */
  readonly members: JsonObject;
  /** Facts about the container, for a writer or a command that knows its kind. */
  readonly origin?: object | undefined;
  /** Where its warnings go. */
  readonly reporter?: Reporter | undefined;
  /** Set if its values are the input's features, unchanged: all of them, or perhaps only some. */
  readonly gives?: "all" | "some" | undefined;
  /** The field of a value that holds its geometry, unless that is `geometry`. */
  readonly geometryField?: string | undefined;
  /** Used by tables only. It must be set before reading begins. */
  stage?: Stage | undefined;
  /** For a feed that is another reader: see `Reader.claim`. */
  claim?(): void;
  /** After DONE or a throw, only `close` is called. */
  next(): Step<T>;
  /** To be awaited after NEED_INPUT. */
  fill(): Promise<void>;
  /** How far it has come; `undefined` before it has begun. */
  progress?(isDone: boolean): Progress | undefined;
  /** Called once, at any time. Never rejects. */
  close(): Promise<void>;
}

/** For a container that never waits: gives the event loop a turn, in which a signal can fire. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(() => resolve()));
}
