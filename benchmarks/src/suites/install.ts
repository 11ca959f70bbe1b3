import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { platformForWebidl2js } from "../idl/platform.ts";
import { webref } from "../paths.ts";
import { worker } from "../processes.ts";
import { allIn, type Side, type Suite } from "../suite.ts";
import type { InstallJob } from "../workers/install.ts";
import type { Subject } from "../workers/subject.ts";
import { build, transform } from "./bindings.ts";

export const install: Suite = {
  id: "install",
  title: "A realm of the whole platform",
  ratio: "gain",
  rounds: 3,
  cases: {
    ...allIn("ns", ["load the bindings", "first install", "later install", "later install, then read every member"]),
    ...allIn("bytes", ["memory", "memory, with every member read"]),
  },
  prepare({ scratch, budget }) {
    const { text, interfaces } = platformForWebidl2js();
    const folder = join(scratch, "platform-webidl2js");
    const [idl, list] = [join(folder, "platform.webidl"), join(folder, "interfaces.json")];
    mkdirSync(folder);
    writeFileSync(idl, text);
    writeFileSync(list, JSON.stringify(interfaces));
    for (const { name } of interfaces)
      writeFileSync(join(folder, `${name}-impl.js`), "exports.implementation = class {};\n");
    transform("webidl2js", { sources: [[idl, folder]], out: folder, suppressErrors: true });

    const sideOn =
      (subject: Subject): Side =>
      (cases) =>
        worker<InstallJob>("install", {
          subject,
          list,
          cases,
          budget: { warmUp: budget.warmUp * 8, time: budget.time * 16 },
        });
    return {
      webidl2js: sideOn({ kind: "webidl2js", folder }),
      TypeScript: sideOn(build(webref, join(scratch, "platform-ts"))),
    };
  },
};
