// The `coordinates` of a model value. The value is written from its own numbers, so a change to these arrays would be
// lost in silence. They are frozen, so that it throws.
import { Identity } from "../json/hidden.js";

/** Makes an array, of any depth, ready to be handed out: as it is, or frozen. */
export type Finish = <List extends unknown[]>(list: List) => List;

export const fresh: Finish = (list) => list;
export const frozen = Object.freeze as Finish;

/** An engine may refuse a new private field to an object that its user has frozen. */
const ofSealed = new WeakMap<object, unknown>();

/**
 * Keeps `coordinates` from their first use, so that `line.coordinates[i]` in a loop costs no more than an array does.
 * They are in a private field of the value, which no comparison or copy sees. In a WeakMap they would outlive the
 * value by a collection or two, which costs more than building them.
 */
export class Cached extends Identity {
  #coordinates: unknown;

  static coordinatesOf<C>(shape: { nested(finish: Finish): unknown }): C {
    if (#coordinates in shape) return shape.#coordinates as C;
    const isSealed = !Object.isExtensible(shape);
    const coordinates = ((isSealed && ofSealed.get(shape)) || shape.nested(frozen)) as C;
    if (isSealed) ofSealed.set(shape, coordinates);
    else new Cached(shape).#coordinates = coordinates;
    return coordinates;
  }
}
