// Adds up Vitest's JSON reports into one line, and fails unless tests ran and all passed.
// usage: count-tests.js REPORT…
import { readFileSync } from "node:fs";

let [passed, failed, skipped] = [0, 0, 0];
for (const path of process.argv.slice(2)) {
  for (const { status, assertionResults: tests } of JSON.parse(readFileSync(path, "utf8")).testResults) {
    const count = (wanted) => tests.filter((test) => test.status === wanted).length;
    passed += count("passed");
    // A file that fails while loading, or in a hook, has no failed test to show for it.
    failed += count("failed") || (status === "failed" ? 1 : 0);
    skipped += tests.length - count("passed") - count("failed");
  }
}
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exitCode = passed > 0 && failed === 0 ? 0 : 1;
