// Loads one copy of jsdom, does one job, and prints its result. It is JavaScript, as a TypeScript loader would be timed too.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const [workload, folder, name] = process.argv.slice(2);
console.log(JSON.stringify(await require(workload).jobs[name].run(require(folder).JSDOM)));
