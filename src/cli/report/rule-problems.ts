// Every way in which a feature breaks RFC 7946. The reader's rules stop at the first problem, so here they are given one
// part at a time, with valid placeholders for the others.

import { type Path, Problem } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { checkGeometry, DEPTHS, isPlainPosition, type Mode, NAMES, properType } from "../../geometry/check.js";
import { foldNames, isObject, type JsonObject } from "../../json/values.js";
import { checkFeature, EVERYTHING } from "../../mapping/feature.js";

const RING = [0, 1, 2, 0].map((n) => [n, n % 2]);
/** A valid first element of `coordinates`, by the depth of the geometry's type. */
const VALID_PART = [RING[0], RING, [RING]];

/** The search in one feature ends after this many problems. */
export const MOST_PROBLEMS = 10_000;
/** Each level of nested GeometryCollections is checked again, so below this path only a member's first problem is told. */
const LONGEST_PATH = 8;

export class RuleProblems {
  readonly problems: Problem[] = [];

  constructor(
    private readonly mode: Mode,
    private readonly claimed?: readonly string[],
  ) {}

  private get isFull(): boolean {
    return this.problems.length >= MOST_PROBLEMS;
  }

  /** Records the Feature's problems, and returns the Feature without its faulty members. */
  ofFeature(value: JsonObject): JsonObject | undefined {
    const { mode } = this;
    const feature = mode === "strict" ? value : foldNames(value, EVERYTHING.names);
    const check = (object: JsonObject) => checkFeature(object, { mode }, { ...EVERYTHING, claimed: this.claimed });
    return this.ofMembers(feature, [], check, (key, problem) => {
      if (key !== "geometry" || problem.path.length === 1) return { type: "Feature", geometry: null, properties: {} };
      this.problems.pop();
      this.ofGeometry(feature.geometry, ["geometry"]);
      return { geometry: null };
    });
  }

  /** Records each member that `check` refuses, then replaces it with a placeholder, or drops it, and checks again. */
  private ofMembers<T>(
    given: JsonObject,
    path: Path,
    check: (object: JsonObject) => T,
    placeholders: (key: string, problem: Problem) => JsonObject,
  ): T | undefined {
    const [object, done] = [{ ...given }, new Set<unknown>()];
    for (;;) {
      const result = attempt(() => check(object));
      if (!(result instanceof Problem)) return result;
      const key = result.path[path.length];
      if (typeof key !== "string" || done.has(key)) return undefined;
      done.add(key);
      this.problems.push(result);
      const placeholder = placeholders(key, result)[key];
      if (placeholder === undefined) delete object[key];
      else object[key] = placeholder;
    }
  }

  private ofGeometry(value: unknown, path: Path): void {
    const rules = { mode: this.mode };
    const check = (object: unknown) => checkGeometry(object, rules, [...path]);
    if (!isObject(value)) return void this.problems.push(attempt(() => check(value)) as Problem);
    const geometry = this.mode === "strict" ? value : foldNames(value, NAMES);
    const type = properType(geometry.type);
    this.ofMembers(geometry, path, check, (key, problem) => {
      const content = geometry[key];
      // A problem of the whole, such as its depth, leaves no parts to look at.
      if ((key === "coordinates" || key === "geometries") && problem.path.length > path.length + 1) {
        this.problems.pop();
        if (key === "coordinates") this.ofPart(content, type as string, [...path, key], 0);
        else for (const [i, member] of (content as unknown[]).entries()) this.ofMember(member, [...path, key, i]);
      }
      return { type: type ?? geometry.type, coordinates: [], geometries: [] };
    });
  }

  private ofMember(member: unknown, path: Path): void {
    const problem = this.isFull || attempt(() => checkGeometry(member, { mode: this.mode }, [...path]));
    if (!(problem instanceof Problem)) return;
    if (path.length > LONGEST_PATH) this.problems.push(problem);
    else this.ofGeometry(member, path);
  }

  /** Returns the part with its faulty positions repaired. `level` is its depth within `coordinates`. */
  private ofPart(part: unknown, type: string, path: Path, level: number): unknown {
    if (this.isFull) return undefined;
    const depth = (DEPTHS.get(type) as number) - level;
    if (depth === 0) return isPlainPosition(part) ? part : this.ofPosition(part, type, path, level);
    if (!Array.isArray(part)) return void this.note(part, type, path, level);
    const items = part.map((item, i) => this.ofPart(item, type, [...path, i], level + 1));
    if (depth > 1 || this.isFull) return items;
    // A ring with an unreadable end is treated as closed, so that it gets no second problem.
    const isKnown = items[0] !== undefined && items.at(-1) !== undefined;
    const run = items.map((item, i) => (isKnown || (i > 0 && i < items.length - 1) ? item : undefined) ?? RING[0]);
    this.note(run, type, path, level);
    return run;
  }

  /** Records the problem of each axis. Returns the position as the repair mode reads it, if it can be read. */
  private ofPosition(position: unknown, type: string, path: Path, level: number): number[] | undefined {
    const rest = Array.isArray(position) ? [...position] : position;
    for (let problem = this.note(rest, type, path, level); problem; problem = this.note(rest, type, path, level)) {
      const axis = problem.path[path.length];
      // Each check starts from the first axis, so only four axes are examined.
      if (typeof axis !== "number" || axis > 3) break;
      (rest as unknown[])[axis] = 0;
    }
    const meant = attempt(() => checkGeometry({ type: "Point", coordinates: position }, { mode: "repair" }, []));
    const { coordinates } = meant as { coordinates?: number[] };
    return isPlainPosition(coordinates) ? coordinates : undefined;
  }

  /** Checks one part, placed after a valid one because the checker takes the depth from the first element. */
  private note(part: unknown, type: string, path: Path, level: number): Problem | undefined {
    let coordinates = part;
    for (let i = 1; i < level; i++) coordinates = [coordinates];
    if (level > 0) coordinates = [VALID_PART[(DEPTHS.get(type) as number) - 1], coordinates];
    const result = attempt(() => checkGeometry({ type, coordinates }, { mode: this.mode }, []));
    // A problem with a shorter path belongs to the wrapping, not to the part.
    if (!(result instanceof Problem) || result.path.length <= level) return undefined;
    const problem = result.with({}, [...path, ...result.path.slice(level + 1)]);
    this.problems.push(problem);
    return problem;
  }
}
