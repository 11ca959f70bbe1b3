import type { Problem, syntax } from "@webidlc/parser";
import type { Context } from "./context.js";
import type { Model } from "./definitions.js";
import type { Naming } from "./naming.js";
import { assemble } from "./passes/assemble.js";
import { checkRules } from "./passes/check.js";
import { compareWithReference } from "./passes/compare-reference.js";
import { findCopies } from "./passes/copies.js";
import { declareAliases, declareBuiltIns, declareExternals, declareForeign, declareInputs } from "./passes/declare.js";
import { freeze } from "./passes/freeze.js";
import { interpret } from "./passes/interpret.js";
import { attachMixins, attachPartials, boundInheritance, linkParents } from "./passes/link.js";
import { mergeMembers } from "./passes/merge.js";
import { referencedGlobals } from "./passes/referenced-globals.js";
import { findNamed, namesBehind, touchedByInputs, withDependencies } from "./passes/select.js";
import { Reporter, type RuleSetting } from "./reporter.js";
import { Globals } from "./resolve/exposure.js";
import { Resolver } from "./resolve/resolver.js";
import { subjectOf, type Scope } from "./scope.js";
import { Speller } from "./spelling.js";

export interface BuildOptions {
  /** IDL that is read only to resolve names. Its interfaces are the host's, and its problems are not reported. */
  readonly reference?: readonly syntax.Definition[];
  /** Names of interfaces and namespaces that the host provides. */
  readonly external?: readonly string[];
  /** Keeps only these definitions, and what they need. The rest of the input is not checked. */
  readonly only?: readonly string[];
  /** Makes a warning of every error that the model can give a meaning to. */
  readonly lenient?: boolean;
  /** From `parse`: what a syntax error has left out is not reported again as missing. */
  readonly unparsed?: readonly string[];
  /** By code. An error that leaves the IDL without a meaning stays an error. */
  readonly rules?: Readonly<Record<string, RuleSetting>>;
}

export interface BuildResult {
  /** Absent when any problem is an error. */
  readonly model?: Model;
  readonly problems: Problem[];
  /** The inputs' definitions that were checked: all, or those that `only` needs. */
  readonly checked: readonly syntax.Definition[];
}

export function buildModel(inputs: readonly syntax.Definition[], options: BuildOptions = {}): BuildResult {
  const inputSources = new Set(inputs.map(({ span }) => span.source));
  const reference = (options.reference ?? []).filter(({ span }) => !inputSources.has(span.source));
  const everything = [...inputs, ...reference];
  const scope: Scope = {
    entities: new Map(),
    aliases: new Map(),
    foreign: new Set(),
    unparsed: new Set(options.unparsed),
  };
  const reporter = new Reporter(scope.foreign, options.rules ?? {}, options.lenient ?? false);
  const naming: Naming = { scope, reporter, speller: new Speller() };
  const copies = findCopies(inputs, reference);

  declareInputs(naming, inputs);
  declareBuiltIns(naming);
  // A definition that has moved to another specification is taken from there, not from the old copy.
  declareForeign(
    naming,
    reference.filter(({ span }) => !copies.drafts.has(span.source)),
    "reference",
  );
  declareForeign(
    naming,
    reference.filter(({ span }) => copies.drafts.has(span.source)),
    "reference",
  );
  declareExternals(naming, options.external ?? [], inputs);
  declareAliases(naming);

  attachPartials(naming, everything);
  attachMixins(naming, everything);
  linkParents(naming);
  boundInheritance(naming);
  mergeMembers(naming, copies.repeatable);

  const context: Context = { ...naming, types: new Resolver(naming), globals: new Globals(scope) };
  const { only = [] } = options;
  const selected = withDependencies(scope, only.length > 0 ? findNamed(naming, only) : touchedByInputs(scope));
  const names = only.length > 0 ? namesBehind(scope, selected) : undefined;
  const checked = names ? inputs.filter((definition) => names.has(subjectOf(definition))) : inputs;
  if (names) reporter.narrowTo(names);
  compareWithReference(naming, checked, reference, copies.drafts);
  checkRules(context, checked, selected);

  const assembled = reporter.hasErrors ? undefined : assemble(context, context.types.withMergedEnums(selected));
  const model = assembled && freeze(interpret(assembled), referencedGlobals(scope));
  const problems = reporter.sortedProblems(inputs);
  return model ? { model, problems, checked } : { problems, checked };
}
