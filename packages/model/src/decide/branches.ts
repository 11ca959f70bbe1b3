import type { Branch, Test } from "../decisions.js";
import { flatten } from "../basic-types.js";
import type { Scope } from "../scope.js";
import type { Type } from "../types.js";

/** One way to go: a union's member type, or what an overload takes at the distinguishing index. */
export interface Candidate {
  readonly type: Type;
  readonly outcome: number;
  readonly optional?: boolean;
  readonly allowAny?: boolean;
}

const NUMERIC = ["integer", "float"] as const;
const STRING = ["string", "enum"] as const;

/** Writes branches in the order of its calls. Where several candidates fit a step, the first one gets it. */
class Steps<Outcome> {
  readonly branches: Branch<number | Outcome>[] = [];
  readonly #leaves: Candidate[] = [];
  /** The index of the first leaf of each kind. */
  readonly #firsts = new Map<Type["kind"], number>();

  constructor(candidates: readonly Candidate[]) {
    for (const { type, outcome } of candidates) {
      for (const leaf of flatten(type)) {
        if (!this.#firsts.has(leaf.kind)) this.#firsts.set(leaf.kind, this.#leaves.length);
        this.#leaves.push({ type: leaf, outcome });
      }
    }
  }

  find(kind: Type["kind"], otherKind = kind): number | undefined {
    const index = Math.min(this.#firsts.get(kind) ?? Infinity, this.#firsts.get(otherKind) ?? Infinity);
    return index === Infinity ? undefined : this.#leaves[index].outcome;
  }

  add(test: Test, outcome: number | Outcome | undefined): void {
    if (outcome !== undefined) this.branches.push({ test, outcome });
  }

  #named(kind: "interface" | "buffer"): Map<string, number> {
    const outcomes = new Map<string, number>();
    for (const { type, outcome } of this.#leaves) {
      if (type.kind === kind && !outcomes.has(type.name)) outcomes.set(type.name, outcome);
    }
    return outcomes;
  }

  /** Valid IDL has no two that one object implements. Where it does, a derived interface goes before its ancestors. */
  addInterfaces(scope: Scope): void {
    const outcomes = this.#named("interface");
    const byRank: string[][] = [];
    for (const name of outcomes.keys()) {
      let rank = 0;
      for (let link = scope.entities.get(name)?.parent; link; link = link.parent) if (outcomes.has(link.name)) rank++;
      (byRank[rank] ??= []).push(name);
    }
    for (const name of byRank.reverse().flat()) this.add({ kind: "interface", name }, outcomes.get(name));
  }

  /** Overload resolution asks only for [[ArrayBufferData]], so there either kind of buffer stands for both. */
  addBuffers(eitherBuffer: boolean): void {
    const outcomes = this.#named("buffer");
    const either = eitherBuffer ? (outcomes.get("ArrayBuffer") ?? outcomes.get("SharedArrayBuffer")) : undefined;
    for (const name of ["ArrayBuffer", "SharedArrayBuffer"] as const) {
      this.add({ kind: "buffer", name }, outcomes.get(name) ?? either);
      outcomes.delete(name);
    }
    for (const [name, outcome] of outcomes) this.add({ kind: "buffer", name } as Test, outcome);
  }

  /** `object` fits every step for objects, and no other type of object can stand beside it, so its last step will do. */
  addOtherObjects(): void {
    const exceptStringObjects = this.find(...STRING) !== undefined;
    this.add({ kind: "callable" }, this.find("callback"));
    this.add({ kind: "async-iterable", exceptStringObjects }, this.find("async-sequence"));
    this.add({ kind: "iterable" }, this.find("sequence") ?? this.find("frozen-array"));
    const dictionaryLike = this.find("dictionary") ?? this.find("record") ?? this.find("callback-interface");
    this.add({ kind: "object" }, dictionaryLike ?? this.find("object"));
  }

  addPrimitives(): void {
    this.add({ kind: "boolean" }, this.find("boolean"));
    this.add({ kind: "number" }, this.find(...NUMERIC));
    this.add({ kind: "bigint" }, this.find("bigint"));
  }

  /** A string type takes every value that an enumeration beside it would. */
  get string(): number | undefined {
    return this.find("string") ?? this.find("enum");
  }

  /** The standard has no step for `symbol`. Where nothing else takes what is left, its own conversion decides. */
  get coercible(): number | undefined {
    return this.string ?? this.find(...NUMERIC) ?? this.find("boolean") ?? this.find("bigint") ?? this.find("symbol");
  }
}

/** "Convert a JavaScript value to an IDL union type value", but for the step about nullable types. */
export function unionBranches(scope: Scope, members: readonly Type[]): Branch<number | "numeric-or-bigint">[] {
  const steps = new Steps<"numeric-or-bigint">(members.map((type, outcome) => ({ type, outcome })));
  steps.add({ kind: "undefined" }, steps.find("undefined"));
  steps.add({ kind: "nullish" }, steps.find("dictionary"));
  steps.addInterfaces(scope);
  steps.addBuffers(false);
  steps.addOtherObjects();
  steps.addPrimitives();
  const isEither = steps.find(...NUMERIC) !== undefined && steps.find("bigint") !== undefined;
  steps.add({ kind: "always" }, steps.string ?? (isEither ? "numeric-or-bigint" : steps.coercible));
  return steps.branches;
}

/** The step of the overload resolution algorithm that looks at the distinguishing argument. */
export function overloadBranches(scope: Scope, candidates: readonly Candidate[]): Branch<number>[] {
  const steps = new Steps<never>(candidates);
  const takesNull = ({ type }: Candidate) =>
    type.kind === "nullable" || flatten(type).some(({ kind }) => kind === "dictionary");
  steps.add({ kind: "undefined" }, candidates.find(({ optional }) => optional)?.outcome);
  steps.add({ kind: "nullish" }, candidates.find(takesNull)?.outcome);
  steps.addInterfaces(scope);
  steps.addBuffers(true);
  steps.addOtherObjects();
  steps.addPrimitives();

  const catchAll = candidates.find(({ allowAny }) => allowAny)?.outcome ?? steps.find("any");
  if (catchAll !== undefined && steps.string !== undefined && steps.string !== catchAll) {
    // No test picks out strings, so the overload that takes the rest names all that is not one.
    for (const kind of ["nullish", "object", "boolean", "number", "bigint"] as const) {
      if (!steps.branches.some(({ test }) => test.kind === kind)) steps.add({ kind }, catchAll);
    }
    steps.add({ kind: "always" }, steps.string);
  } else {
    steps.add({ kind: "always" }, catchAll ?? steps.coercible);
  }
  return steps.branches;
}
