// All that depends on Node's experimental `vm` modules, and on how they differ from one Node to the next.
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

/** Before `moduleRequests`, only a linker is told the attributes. A module can be linked once, so this links a copy. */
function requestsOnOlderNode(module: vm.SourceTextModule, source: string): EngineRequest[] {
  const mayHaveAttributes = /\b(?:with|assert)\s*[{/]/.test(source);
  if (!mayHaveAttributes) return module.dependencySpecifiers.map((specifier) => ({ specifier, attributes: {} }));

  const requests: EngineRequest[] = [];
  void new vm.SourceTextModule(source, { context: module.context, identifier: module.identifier }).link(
    (specifier, _referrer, { attributes }) => {
      requests.push({ specifier, attributes });
      return new Promise(() => {});
    },
  );
  return requests;
}

const inheritedStatus = (module: vm.Module): vm.ModuleStatus =>
  Reflect.get(vm.SourceTextModule.prototype, "status", module);

/** `link()` refuses a dependency that has thrown. JavaScript links it, and throws again when evaluation reaches it. */
const linkableAfterThrowing: PropertyDescriptor = {
  get(this: vm.Module): vm.ModuleStatus {
    const status = inheritedStatus(this);
    return status === "errored" ? "evaluated" : status;
  },
};

export function compile(
  source: string,
  identifier: string,
  context: vm.Context,
  hooks: ModuleHooks,
): { module: vm.Module; requests: readonly EngineRequest[] } {
  const module: vm.SourceTextModule & { moduleRequests?: EngineRequest[] } = new vm.SourceTextModule(source, {
    context,
    identifier,
    initializeImportMeta: (meta) => hooks.initializeMeta(meta),
    importModuleDynamically: (specifier, _referrer, attributes, phase?: string) =>
      hooks.import({ specifier, attributes, phase }),
  });
  Object.defineProperty(module, "status", linkableAfterThrowing);
  return { module, requests: module.moduleRequests ?? requestsOnOlderNode(module, source) };
}

/** A module whose one export is `default`. */
export function moduleOfValue(value: unknown, identifier: string, context: vm.Context): vm.Module {
  const module = new vm.SyntheticModule(["default"], () => module.setExport("default", value), { context, identifier });
  return module;
}

/** Whether the module and all that it imports are ready to be evaluated, or have been. */
export const isLinked = ({ status }: vm.Module): boolean => status !== "unlinked" && status !== "linking";

/** Links graphs that are wholly fetched. They take turns, as `link()` would take a half-linked module for a whole one. */
export class Linker {
  readonly #dependencyOf: (module: vm.Module, request: EngineRequest) => vm.Module;
  #last: Promise<unknown> = Promise.resolve();

  constructor(dependencyOf: (module: vm.Module, request: EngineRequest) => vm.Module) {
    this.#dependencyOf = dependencyOf;
  }

  link(root: vm.Module): Promise<void> {
    const linked = this.#last.then(async () => {
      if (isLinked(root)) return;
      await root.link((specifier, module, { attributes }) => this.#dependencyOf(module, { specifier, attributes }));
    });
    this.#last = linked.catch(() => {});
    return linked;
  }
}
