// Values that are attached to an object, unseen by its keys, copies, comparisons and logs.

/** As a WeakMap, but several times faster, since the value is a private field of the object. */
export interface Slot<T> {
  get(owner: object): T | undefined;
  set(owner: object, value: T): void;
}

/** Its constructor gives back its argument, so a subclass's private field is added to that object. */
export class Identity {
  constructor(owner: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return owner;
  }
}

export function hiddenSlot<T>(): Slot<T> {
  class Field extends Identity {
    #value: T | undefined;

    static get(owner: object): T | undefined {
      return #value in owner ? owner.#value : undefined;
    }

    static set(owner: object, value: T): void {
      (#value in owner ? owner : new Field(owner)).#value = value;
    }
  }
  return Field;
}
