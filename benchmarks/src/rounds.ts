import type { Row, Side, Unit } from "./suite.ts";

/** Runs the sides in turn, each round starting one side later, so that a drift in the machine's speed favours none. */
export function runRounds(
  sides: Readonly<Record<string, Side>>,
  cases: Readonly<Record<string, Unit>>,
  rounds: number,
): Row[] {
  const rows = Object.entries(cases).map(([name, unit]): Row => ({ name, unit, samples: {} }));
  const names = Object.keys(sides);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const side = names[(round + turn) % names.length];
      const readings = sides[side](Object.keys(cases));
      for (const { name, samples } of rows.filter((row) => row.name in readings)) {
        if (!(readings[name] > 0)) throw new Error(`${side} gave ${readings[name]} for "${name}"`);
        (samples[side] ??= []).push(readings[name]);
      }
    }
  }
  const unmeasured = rows.find(({ samples }) => Object.keys(samples).length === 0);
  if (unmeasured) throw new Error(`No side measured "${unmeasured.name}"`);
  return rows;
}
