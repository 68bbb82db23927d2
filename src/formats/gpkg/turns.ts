// Changes take turns. A change made inside a transaction waits only for the other changes of that transaction.

import * as platform from "#platform";

/** Without a context, a deadlock between changes cannot be detected, so a change waits this many milliseconds at most. */
const PATIENCE = 5000;

/** The GeoPackage as a whole, or a change in progress. */
export interface Scope {
  readonly parent?: Scope;
  readonly isTransaction?: boolean;
  /** True if the transaction's work takes the GeoPackage as a parameter, so that other calls are known to be outside. */
  readonly isExplicit?: boolean;
  isOver?: boolean;
  /** Resolves when the last change that was asked for in this scope has ended. */
  last?: Promise<unknown> | undefined;
}

export interface TurnOptions extends Pick<Scope, "isTransaction" | "isExplicit"> {
  /** The transaction whose GeoPackage the call was made through. */
  readonly within?: Scope | undefined;
  /** True for work that is no part of the caller's change, such as a save. */
  readonly isApart?: boolean;
  readonly signal?: AbortSignal | undefined;
}

export class Turns {
  private readonly root: Scope = {};
  /** The innermost change in progress. */
  private active = this.root;
  /** Tells which change the running code belongs to, across awaits. Node has it; browsers do not. */
  private readonly context = platform.HAS_FILES
    ? new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)<Scope>()
    : undefined;

  /** Whether a change is in progress that the calling code is no part of. */
  isOutside(within: Scope | undefined): boolean {
    return this.callerOf(within) !== this.active;
  }

  isInTransaction(within: Scope | undefined): boolean {
    return chainOf(this.callerOf(within)).some((scope) => scope.isTransaction);
  }

  /** Runs `work` when the earlier changes of the caller's scope have ended: at once, if there are none. */
  async take<T>(work: (scope: Scope) => Promise<T>, { within, signal, isApart, ...kind }: TurnOptions): Promise<T> {
    let parent = isApart ? this.root : this.callerOf(within);
    if (parent.parent && !parent.isTransaction) {
      if (this.context) throw new TypeError("a change cannot be made from inside another change (await each in turn)");
      parent = parent.parent;
    }
    const scope: Scope = { parent, ...kind };
    const before = parent.last;
    let end = (): void => {};
    const last = new Promise<void>((resolve) => (end = resolve));
    parent.last = last;
    const leave = (): void => {
      if (parent.last === last) parent.last = undefined;
      // On Node 20, a context in use slows every promise of the program.
      if (!this.root.last) this.context?.disable();
      end();
    };
    if (before)
      await wait(before, signal, !this.context && !isApart).catch((error) => {
        before.then(leave);
        throw error;
      });
    this.active = scope;
    try {
      return await (this.context ? this.context.run(scope, () => work(scope)) : work(scope));
    } finally {
      scope.isOver = true;
      this.active = parent;
      leave();
    }
  }

  /** Waits for the changes that a transaction's work has started and not awaited. */
  async finish(scope: Scope): Promise<void> {
    while (scope.last) await scope.last;
    scope.isOver = true;
  }

  /** The change in progress that the calling code is a part of, or else the root. */
  private callerOf(within: Scope | undefined): Scope {
    // With no context, a call is a part of the change in progress, unless an explicit transaction rules that out.
    const excludes = (outer: Scope): boolean => !this.context && !!outer.isExplicit && !chainOf(within).includes(outer);
    let scope = this.context ? (this.context.getStore() ?? this.root) : this.active;
    while (scope.isOver || chainOf(scope).some(excludes)) scope = scope.parent as Scope;
    return within && !within.isOver && !chainOf(scope).includes(within) ? within : scope;
  }
}

function wait(before: Promise<unknown>, signal: AbortSignal | undefined, isTimed: boolean): Promise<unknown> {
  const advice = "await each change; inside a transaction, use the GeoPackage that its work is given";
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    const giveUp = (): void => reject(new Error(`the database is locked by another change (${advice})`));
    const timer = isTimed ? setTimeout(giveUp, PATIENCE) : undefined;
    before.then(resolve).then(() => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    });
  });
}

/** The scope, and those around it. */
const chainOf = (scope: Scope | undefined): Scope[] => (scope ? [scope, ...chainOf(scope.parent)] : []);
