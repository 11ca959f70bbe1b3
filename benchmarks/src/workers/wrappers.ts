// Weighs the objects that script holds: each with its implementation, and whatever links the two.
import { type Globals, workload } from "../workloads/calls.ts";
import { bytesEach, check, readJob, report } from "./job.ts";
import { loadSubject, type Subject } from "./subject.ts";

export interface WrappersJob {
  readonly subject: Subject;
  readonly count: number;
}

const { subject, count } = readJob<WrappersJob>();
loadSubject(subject, workload)(globalThis);
const { Box, Row } = globalThis as unknown as Globals;
const original = new Box(3, 4);

report({
  "constructed object": bytesEach(
    count,
    () => new Box(3, 4),
    (box) => check("constructed object", box.area(), 12),
  ),
  "returned object": bytesEach(
    count,
    () => original.copy(),
    (box) => check("returned object", box.area(), 12),
  ),
  "indexed collection": bytesEach(
    count,
    () => new Row(),
    (row) => check("indexed collection", row[2], 6),
  ),
});
