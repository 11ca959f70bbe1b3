import type { syntax } from "@webidlc/parser";
import type { Exposure } from "../definitions.js";
import { findAttribute } from "../queries.js";
import { findOnParts, type Scope } from "../scope.js";

export type GlobalSet = Exposure["globals"];

/** The global names of the web platform's global interfaces, for IDL that does not bring its own. */
const PLATFORM_GLOBALS = [
  ["Window"],
  ["Worker", "DedicatedWorker"],
  ["Worker", "SharedWorker"],
  ["Worker", "ServiceWorker"],
  ["Worklet", "AudioWorklet"],
  ["Worklet", "AnimationWorklet"],
  ["Worklet", "LayoutWorklet"],
  ["Worklet", "PaintWorklet"],
  ["ShadowRealm"],
];

export const EVERYWHERE: Exposure = { globals: "*", secureContext: false, crossOriginIsolated: false, features: [] };

export function ownExposureSet(node: syntax.Annotated): GlobalSet | undefined {
  const value = findAttribute(node, "Exposed")?.value;
  if (!value) return undefined;
  return value.kind === "wildcard" ? "*" : [...new Set(value.items)];
}

function byName(globals: readonly (readonly string[])[]): Map<string, (readonly string[])[]> {
  const map = new Map<string, (readonly string[])[]>();
  for (const names of globals) {
    for (const name of names) {
      if (!map.has(name)) map.set(name, []);
      map.get(name)!.push(names);
    }
  }
  return map;
}

const PLATFORM = byName(PLATFORM_GLOBALS);

/** Compares exposure sets by the global interfaces that they stand for: `Worker` takes in `DedicatedWorker`. */
export class Globals {
  readonly #declared: ReadonlyMap<string, readonly (readonly string[])[]>;

  constructor(scope: Scope) {
    const entities = [...scope.entities.values()].filter(({ main }) => main.kind === "interface");
    this.#declared = byName(entities.map((entity) => findOnParts(entity, "Global")?.value?.items ?? []));
  }

  get names(): ReadonlyMap<string, unknown> {
    return this.#declared.size > 0 ? this.#declared : PLATFORM;
  }

  #covers(set: readonly string[], name: string): boolean {
    if (set.includes(name)) return true;
    const interfaces = this.#declared.get(name) ?? PLATFORM.get(name);
    return interfaces?.every((names) => names.some((each) => set.includes(each))) ?? false;
  }

  /** The names in `set` that reach beyond `bounds`. */
  excess(set: GlobalSet, bounds: GlobalSet): readonly string[] {
    if (bounds === "*") return [];
    return set === "*" ? ["*"] : set.filter((name) => !this.#covers(bounds, name));
  }

  intersect(a: GlobalSet, b: GlobalSet): GlobalSet {
    if (a === "*") return b;
    if (b === "*") return a;
    const fromA = a.filter((name) => this.#covers(b, name));
    return [...fromA, ...b.filter((name) => this.#covers(a, name) && !this.#covers(fromA, name))];
  }

  /** The exposure of a construct that stands inside one with the `outer` exposure. */
  narrow(outer: Exposure, node: syntax.Annotated, name: string): Exposure {
    let exposure = outer;
    for (const attribute of node.extendedAttributes) {
      if (attribute.name === "Exposed") {
        exposure = { ...exposure, globals: this.intersect(ownExposureSet(node) ?? "*", outer.globals) };
      } else if (attribute.name === "SecureContext") {
        exposure = { ...exposure, secureContext: true };
      } else if (attribute.name === "CrossOriginIsolated") {
        exposure = { ...exposure, crossOriginIsolated: true };
      } else if (attribute.name === "EnabledAtRuntime") {
        exposure = {
          ...exposure,
          features: [...new Set([...exposure.features, ...(attribute.value?.items ?? [name])])],
        };
      }
    }
    return exposure;
  }
}
