// Holds imports to one direction, and the packages' manifests to what their sources import.
// usage: check-imports.js [workspace]
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { manifestOf, root, workspacePackages } from "./workspace.js";

/** The workspace packages that each may import. */
const layers = {
  runtime: [],
  parser: [],
  model: ["parser"],
  "codegen-ts": ["model", "runtime"],
  "codegen-wasm": ["model"],
  compiler: ["parser", "model", "codegen-ts", "codegen-wasm", "runtime"],
  unplugin: ["compiler", "runtime"],
  webidl2js: ["parser", "model", "codegen-ts", "compiler", "runtime"],
};
/** The others do no I/O. */
const mayUseNode = new Set(["compiler", "unplugin", "webidl2js"]);

function specifiersIn(path) {
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);
  const found = [];
  (function visit(node) {
    const isLoad = ts.isCallExpression(node) && ["import", "require"].includes(node.expression.getText(file));
    const specifier = isLoad
      ? node.arguments[0]
      : ts.isImportTypeNode(node)
        ? node.argument.literal
        : node.moduleSpecifier;
    if (specifier && ts.isStringLiteralLike(specifier)) {
      found.push({ text: specifier.text, line: file.getLineAndCharacterOfPosition(specifier.getStart(file)).line + 1 });
    }
    ts.forEachChild(node, visit);
  })(file);
  return found;
}

function faultOf(specifier, path, { name, folder, manifest }) {
  if (specifier.startsWith(".")) {
    return relative(folder, resolve(dirname(path), specifier)).startsWith("..") && "a path may not leave its package";
  }
  if (name === "runtime") return "the runtime imports nothing";
  // The parser is synchronous, and so needs `require` to put off loading the HTML and Markdown parsers.
  if (name === "parser" && specifier === "node:module") return false;
  if (isBuiltin(specifier)) return !mayUseNode.has(name) && `${name} is pure and may not use Node's modules`;

  const [dependency] = /^(@[^/]+\/)?[^/]+/.exec(specifier);
  if (dependency === "webidl2" && name !== "parser") return "only the parser imports webidl2";
  if (dependency.startsWith("@webidlc/") && !layers[name]?.includes(dependency.slice("@webidlc/".length))) {
    return `${name} may not import ${dependency}`;
  }
  const declared = { ...manifest.dependencies, ...manifest.peerDependencies };
  return !(dependency in declared) && `${dependency} is missing from the package's dependencies`;
}

function* faultsIn(workspace) {
  const carried = manifestOf(workspace).dependencies ?? {};
  for (const entry of workspacePackages(workspace)) {
    const sources = join(entry.folder, "src");
    for (const file of readdirSync(sources, { recursive: true }).filter((each) => /\.[cm]?[jt]s$/.test(each))) {
      const path = join(sources, file);
      for (const { text, line } of specifiersIn(path)) {
        const fault = faultOf(text, path, entry);
        if (fault) yield `${relative(workspace, path)}:${line}: "${text}": ${fault}`;
      }
    }
    for (const [dependency, range] of Object.entries(entry.manifest.dependencies ?? {})) {
      if (dependency.startsWith("@webidlc/") || carried[dependency] === range) continue;
      yield `package.json: the root package carries ${entry.name}, so it must depend on "${dependency}": "${range}"`;
    }
  }
}

const faults = [...faultsIn(resolve(process.argv[2] ?? root))];
console.log(faults.join("\n") || "Imports point one way.");
process.exitCode = faults.length > 0 ? 1 : 0;
