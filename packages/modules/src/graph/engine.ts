// Makes Node's experimental `vm` modules, which differ from one Node to the next.
import { execArgv } from "node:process";
import { setFlagsFromString } from "node:v8";
import vm from "node:vm";

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface EngineRequest {
  readonly specifier: string;
  readonly attributes: Attributes;
  readonly phase?: string | undefined;
}

export interface ModuleHooks {
  initializeMeta(meta: object): void;
  import(request: EngineRequest): Promise<vm.Module>;
}

export function requireEngine(): void {
  if (typeof vm.SourceTextModule === "function") return;
  throw new Error(
    "Module scripts need vm.SourceTextModule. Start Node 20.19 or later with --experimental-vm-modules, " +
      "or set NODE_OPTIONS=--experimental-vm-modules.",
  );
}

const cacheIsOff = execArgv.some((flag) => /^--no-?compilation[-_]cache$/.test(flag));

/**
 * V8's compilation cache would hold the module, and with it the closed window, until memory runs short. Nothing is
 * lost by staying out of it: Node makes each module's entry unique, so none is ever used again.
 */
function uncachedModule(source: string, options: vm.SourceTextModuleOptions): vm.SourceTextModule {
  if (cacheIsOff) return new vm.SourceTextModule(source, options);
  setFlagsFromString("--no-compilation-cache");
  try {
    return new vm.SourceTextModule(source, options);
  } finally {
    setFlagsFromString("--compilation-cache");
  }
}

/** Before `moduleRequests`, only a linker is told the attributes. A module can be linked once, so this links a copy. */
function requestsOnOlderNode(module: vm.SourceTextModule, source: string): EngineRequest[] {
  const mayHaveAttributes = /\b(?:with|assert)\s*[{/]/.test(source);
  if (!mayHaveAttributes) return module.dependencySpecifiers.map((specifier) => ({ specifier, attributes: {} }));

  const requests: EngineRequest[] = [];
  void uncachedModule(source, { context: module.context, identifier: module.identifier }).link(
    (specifier, _referrer, { attributes }) => {
      requests.push({ specifier, attributes });
      return new Promise(() => {});
    },
  );
  return requests;
}

export function compile(
  source: string,
  identifier: string,
  context: vm.Context,
  hooks: ModuleHooks,
): { module: vm.Module; requests: readonly EngineRequest[] } {
  const module: vm.SourceTextModule & { moduleRequests?: EngineRequest[] } = uncachedModule(source, {
    context,
    identifier,
    initializeImportMeta: (meta) => hooks.initializeMeta(meta),
    importModuleDynamically: (specifier, _referrer, attributes, phase?: string) =>
      hooks.import({ specifier, attributes, phase }),
  });
  return { module, requests: module.moduleRequests ?? requestsOnOlderNode(module, source) };
}

/** A module whose one export is `default`. */
export function moduleOfValue(value: unknown, identifier: string, context: vm.Context): vm.Module {
  const module = new vm.SyntheticModule(["default"], () => module.setExport("default", value), { context, identifier });
  return module;
}
