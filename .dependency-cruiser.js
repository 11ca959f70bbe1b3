// Holds the imports of the workspace in the working folder to docs/architecture.md and to the packages' manifests.
import { architectureOf } from "./scripts/architecture.js";
import { workspacePackages } from "./scripts/workspace.js";

/** The others do no I/O. */
const mayUseNode = new Set(["compiler", "unplugin", "webidl2js", "modules"]);

const anyOf = (names) => `(?:${names.map((name) => name.replace(/\/$/, "").replaceAll(".", "\\.")).join("|")})(?:/|$)`;
/** An import by name has its path in node_modules, or just its name while the package is not built or installed. */
const byName = "(?:^|node_modules/)";
const packagesNamed = (...names) => byName + anyOf(names);
const ours = (name) => `@webidlc/${name}`;
const unresolvedPath = "^\\.";

const rule = (name, comment, from, to) => ({ name, comment, severity: "error", from, to });

function* packageRules({ name, manifest, mayImport }) {
  const from = { path: `^packages/${name}/src/` };
  yield rule("leaves-package", "A path may not leave its package.", from, {
    dependencyTypes: ["local"],
    pathNot: `^packages/${name}/`,
  });
  yield rule("package-order", "docs/architecture.md does not allow this import.", from, {
    path: `${byName}@webidlc/`,
    pathNot: mayImport.map((each) => packagesNamed(ours(each))),
  });
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  yield rule("undeclared", "This is missing from the package's dependencies.", from, {
    dependencyTypesNot: ["core", "local", "triple-slash-type-reference"],
    pathNot: [unresolvedPath, ...declared.map((each) => packagesNamed(each))],
  });
  if (mayUseNode.has(name)) return;
  yield rule("pure", "This package is pure and may not use Node's modules.", from, {
    dependencyTypes: ["core"],
    // The parser is synchronous, and so needs `require` to put off loading the HTML and Markdown parsers.
    pathNot: name === "parser" ? ["^(?:node:)?module$"] : [],
  });
}

function folderRules({ name, order }) {
  const src = `^packages/${name}/src/`;
  return order.map((row, index) =>
    rule(
      "folder-order",
      "A folder may import only what docs/architecture.md lists before it.",
      { path: src + anyOf(row) },
      { path: src, pathNot: src + anyOf(order.slice(0, index + 1).flat()) },
    ),
  );
}

/** Asks of each file in an unlisted folder an import that none can have, so that even one with no imports fails. */
const listedFolders = ({ name, order }) => ({
  name: "unlisted-folder",
  comment: "Give the folder its place in docs/architecture.md.",
  severity: "error",
  module: {
    path: `^packages/${name}/src/[^/]+/`,
    pathNot: order.flat().map((entry) => `^packages/${name}/src/${anyOf([entry])}`),
  },
  to: { path: "^$" },
});

/** dependency-cruiser would read an empty list as a pattern that matches everything. */
const withoutEmptyLists = (rules) =>
  JSON.parse(JSON.stringify(rules, (_, value) => (Array.isArray(value) && value.length === 0 ? undefined : value)));

const packages = workspacePackages(".").map((entry) => ({ ...entry, ...architectureOf(".", entry.name) }));

export default withoutEmptyLists({
  forbidden: [
    ...packages.flatMap((entry) => [...packageRules(entry), ...folderRules(entry)]),
    rule("no-such-file", "This path leads to no file.", {}, { path: unresolvedPath, couldNotResolve: true }),
    rule(
      "webidl2",
      "Only the parser imports webidl2.",
      { pathNot: "^packages/parser/" },
      { path: packagesNamed("webidl2") },
    ),
    rule(
      "runtime-alone",
      "The runtime imports nothing.",
      { path: "^packages/runtime/" },
      { dependencyTypesNot: ["local"], pathNot: unresolvedPath },
    ),
    rule(
      "drop-in-runtime",
      "This folder is copied into output, so it may import only itself and the runtime.",
      { path: "^packages/webidl2js/src/runtime/" },
      { pathNot: ["^packages/webidl2js/src/runtime/", packagesNamed(ours("runtime"))] },
    ),
  ],
  required: packages.map(listedFolders),
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    // Tells an import of a workspace package by its name from a path into it.
    preserveSymlinks: true,
    doNotFollow: { path: "(?:^|/)node_modules/|^packages/[^/]+/dist/" },
    skipAnalysisNotInRules: true,
  },
});
