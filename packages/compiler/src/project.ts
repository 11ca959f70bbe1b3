import type { Problem } from "@webidlc/parser";
import { type Analysis, analyse, applyRules } from "./analyse.js";
import { type Finding, isError, sortFindings } from "./diagnostics/diagnostic.js";
import { emit, type Files, type Surroundings } from "./emit.js";
import { type Input, noInputsIn } from "./files/find-inputs.js";
import { isStray, type ReadInputs, readInputs, readProfile } from "./files/read-inputs.js";
import { SourceFiles } from "./files/source-files.js";
import { cacheFolderFor, displayPath } from "./files/system.js";
import type { Flags, Source } from "./options/types.js";

/** What the library does for text, done for files on disk. */
export interface Project extends Pick<Analysis, "definitions"> {
  /** Absent when a finding is an error. */
  readonly model?: Analysis["model"];
  readonly sources: ReadonlyMap<Source, Input>;
  readonly findings: readonly Finding[];
}

/** What a caller has at hand, in place of or beside the files that flags name. */
export interface InMemory {
  readonly reference?: readonly Source[];
  readonly profile?: unknown;
  readonly files?: SourceFiles;
}

/** Drops the complaint that a stray page holds no IDL, and the page with it. */
export function withoutStrays(
  sources: ReadonlyMap<Source, Input>,
  findings: readonly Finding[],
): Pick<Project, "sources" | "findings"> {
  const kept = new Map(sources);
  const rest = findings.filter((finding) => {
    const source = finding.code === "no-idl-found" && "span" in finding ? finding.span.source : undefined;
    const input = source && sources.get(source);
    return !(input && isStray(input) && kept.delete(source));
  });
  return { sources: kept, findings: rest };
}

/** How closely a pattern names a file: by itself, by a folder near it, or by one far above. */
const closeness = ({ root }: Input): number => root?.length ?? Infinity;

/** A file can be both an input and a reference. `--fix` leaves it alone unless the inputs name it as closely. */
function withoutFixesInReference(
  problems: readonly Problem[],
  read: ReadonlyMap<Source, Input>,
  inputs: ReadInputs,
  reference: ReadInputs,
): Problem[] {
  const references = new Map(reference.found.map((each) => [each.realPath, each]));
  return problems.map((problem) => {
    const { source } = problem.span;
    const rival = problem.fix && references.get(read.get(source)!.realPath);
    const input = inputs.sources.get(source);
    return rival && (!input || closeness(input) < closeness(rival)) ? { ...problem, fix: undefined } : problem;
  });
}

export async function loadProject(flags: Flags, inMemory: InMemory = {}): Promise<Project> {
  const { inputs: patterns = [], out: skipFolder } = flags;
  const { files = new SourceFiles() } = inMemory;
  const inputs = await readInputs(patterns, { skipFolder, files });
  const skipFiles = new Set([...inputs.sources.values()].map(({ realPath }) => realPath));
  const reference = await readInputs(flags.reference ?? [], { skipFolder, skipFiles, files });
  const reading = applyRules([...inputs.findings, ...reference.findings], flags.rules);

  const options = { ...flags, reference: [...reference.sources.keys(), ...(inMemory.reference ?? [])] };
  const {
    model,
    definitions,
    problems,
    sources: list,
  } = analyse([...inputs.sources.keys()], options, files.openInclude);
  const read = new Map(list.map((source) => [source, inputs.sources.get(source) ?? files.fileOf(source).input]));
  // Names that an unread file may define are not worth reporting.
  const sure = reading.some(isError)
    ? problems.filter(({ code }) => !/^unknown-|-without-definition$/.test(code))
    : problems;
  const { sources, findings } = withoutStrays(read, [
    ...reading,
    ...withoutFixesInReference(sure, read, inputs, reference),
  ]);
  if (sources.size === 0 && !findings.some(isError))
    return { sources, definitions, findings: patterns.map(noInputsIn) };
  return {
    model: findings.some(isError) ? undefined : model,
    definitions,
    sources,
    findings: sortFindings(findings, list),
  };
}

/** `files` is absent when a finding is an error. */
export async function compileProject(
  flags: Flags,
  surroundings: Surroundings = {},
  inMemory: InMemory = {},
): Promise<Project & { readonly files?: Files }> {
  const project = await loadProject(flags, inMemory);
  const { profile, findings: profileFindings = [] } =
    flags.profile === undefined || inMemory.profile ? { profile: inMemory.profile } : readProfile(flags.profile);
  if (!project.model || profileFindings.length > 0) {
    return { ...project, findings: [...project.findings, ...profileFindings] };
  }
  const { files, findings } = await emit(
    project.model,
    { ...flags, reference: undefined, profile },
    {
      profileFile: flags.profile && displayPath(flags.profile),
      cacheFolder: cacheFolderFor(process.cwd()),
      ...surroundings,
    },
  );
  return {
    ...project,
    files: findings.some(isError) ? undefined : files,
    findings: [...project.findings, ...findings],
  };
}
