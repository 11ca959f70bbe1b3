import type { Api } from "../workers/subject.ts";

export interface Case<Fixture> {
  /** One timed step. `i` counts from 0 to 1023, over and over. The integer that it gives is summed and checked. */
  step(fixture: Fixture, i: number): number;
  /** What `step` must give, worked out without the code under test. */
  expect(i: number): number;
  /** Throws if the steps went wrong in a way that their sum cannot show. Not timed. */
  verify?(fixture: Fixture): void;
}

/** The parts of webidl2js's generated modules that implementations use. */
export interface Generated {
  readonly supportsPropertyIndex: symbol;
  readonly supportedPropertyIndices: symbol;
  createImpl<Implementation>(global: object, args: unknown[]): Implementation;
}

export interface Workload<Fixture, Globals> extends Api {
  /** The implementations in webidl2js's convention, where they differ. `load` gives a generated module. */
  adapt?(load: (name: string) => Generated): Record<string, object>;
  /** The objects and arguments that steps use, made in the given realm. */
  fixture(global: Globals & typeof globalThis): Fixture;
  readonly cases: Readonly<Record<string, Case<Fixture>>>;
}
