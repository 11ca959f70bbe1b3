// Numeric sequences by element type, source and length.
import { check } from "../workers/job.ts";
import type { Case, Workload } from "./workload.ts";

let received: ArrayLike<number> = [];

class Sink {
  octets(values: Iterable<number> & ArrayLike<number>): number {
    return (received = values).length;
  }
  floats(values: Iterable<number> & ArrayLike<number>): number {
    return (received = values).length;
  }
}

const lengths = [8, 128, 4096, 65_536];
const sources = ["Array", "Float64Array"] as const;
/** The engine's typed arrays convert as Web IDL does, so they give the right answers. */
const references = { octets: Uint8ClampedArray, floats: Float32Array };

/** Fractions, ties and values out of range on both sides, in no order that a branch predictor would learn quickly. */
const numbers = Array.from({ length: Math.max(...lengths) }, (_, i) => (Math.imul(i + 1, 0x9e3779b1) >>> 20) / 10 - 70);

function fixture(global: { Sink: typeof Sink } & typeof globalThis) {
  const inputs = (make: (values: number[]) => Iterable<number> & ArrayLike<number>) =>
    lengths.map((length) => make(numbers.slice(0, length)));
  return {
    sink: new global.Sink(),
    Array: inputs((values) => global.Array.from(values)),
    Float64Array: inputs((values) => new global.Float64Array(values)),
  };
}

type Fixture = ReturnType<typeof fixture>;

const cases: Record<string, Case<Fixture>> = {};
for (const method of ["octets", "floats"] as const) {
  for (const source of sources) {
    lengths.forEach((length, index) => {
      const name = `${length} ${method} from ${source}`;
      const step: Case<Fixture>["step"] =
        method === "octets"
          ? (held) => held.sink.octets(held[source][index])
          : (held) => held.sink.floats(held[source][index]);
      cases[name] = {
        step,
        expect: () => length,
        verify: () =>
          references[method].from(numbers.slice(0, length)).forEach((value, i) => check(name, received[i], value)),
      };
    });
  }
}

export const workload: Workload<Fixture, { Sink: typeof Sink }> = {
  interfaces: ["Sink"],
  implementations: { Sink },
  fixture,
  cases,
};
