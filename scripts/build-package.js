// Builds the package in the working folder. Only what an edit touches is emitted again, and no file of a deleted source
// stays behind. Checking types is the typecheck target's job.
import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { setFlagsFromString } from "node:v8";

// The run is too short to repay the optimising compiler.
setFlagsFromString("--no-opt");
const ts = createRequire(import.meta.url)("typescript");

const formatHost = { getCanonicalFileName: String, getCurrentDirectory: process.cwd, getNewLine: () => "\n" };
const report = (diagnostic) => process.stdout.write(ts.formatDiagnostic(diagnostic, formatHost));

const config = ts.getParsedCommandLineOfConfigFile(
  "tsconfig.json",
  { noCheck: true },
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic: report },
);
if (!config) process.exit(1);
const { fileNames, options, projectReferences } = config;

const outputs = fileNames.flatMap((name) => ts.getOutputFileNames(config, name, false)).map((name) => resolve(name));

/** Removes all but these files, and the folders that this leaves empty. */
function prune(folder, kept) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) prune(path, kept);
    else if (!kept.has(path)) rmSync(path);
  }
  if (readdirSync(folder).length === 0) rmSync(folder, { recursive: true });
}

/**
 * Has a module import `@webidlc/model` as `#webidlc/model`, which the nearest manifest's `imports` resolves: to that
 * package in a workspace package, and to a folder in the root package, which carries them all without their manifests.
 */
function withSubpathImports(text) {
  if (!text.includes('"@webidlc/')) return text;
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("@webidlc/"))
    .reduce((result, { pos }) => `${result.slice(0, pos + 1)}#${result.slice(pos + 2)}`, text);
}

/** Whether it went without errors. */
function emit() {
  const host = ts.createIncrementalCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createIncrementalProgram({ rootNames: fileNames, options, projectReferences, host });
  const problems = [
    ...ts.getConfigFileParsingDiagnostics(config),
    ...program.getOptionsDiagnostics(),
    ...program.getSyntacticDiagnostics(),
    ...program.emit(undefined, (path, text, ...rest) => host.writeFile(path, withSubpathImports(text), ...rest))
      .diagnostics,
  ];
  problems.forEach(report);
  return problems.length === 0;
}

const record = resolve(options.tsBuildInfoFile);
// The record does not know that this script changes what is emitted.
if (existsSync(record) && statSync(record).mtimeMs < statSync(new URL(import.meta.url)).mtimeMs) rmSync(record);
if (existsSync(options.outDir)) prune(resolve(options.outDir), new Set([record, ...outputs]));

let succeeded = emit();
// TypeScript trusts its record of the last build, so it does not write again a file that has since been removed.
if (succeeded && !outputs.every((path) => existsSync(path))) {
  rmSync(record);
  succeeded = emit();
}
if (!succeeded) {
  rmSync(record, { force: true });
  process.exitCode = 1;
}
