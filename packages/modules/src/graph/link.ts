// Links graphs that are wholly fetched, in time that is proportional to what is new in them.
import vm from "node:vm";
import type { EngineRequest } from "./engine.js";

type DependencyOf = (module: vm.Module, request: EngineRequest) => vm.Module;
type Link = (root: vm.Module) => void | Promise<void>;

interface ModuleWithRequests extends vm.Module {
  readonly moduleRequests: readonly EngineRequest[];
  linkRequests(dependencies: vm.Module[]): void;
  instantiate(): void;
}

/** Whether the module and all that it imports are ready to be evaluated, or have been. */
export const isLinked = ({ status }: vm.Module): boolean => status !== "unlinked" && status !== "linking";

export const linkerFor = (dependencyOf: DependencyOf): Link =>
  "linkRequests" in vm.SourceTextModule.prototype
    ? (root) => linkAtOnce(root, dependencyOf)
    : linkerOnOlderNode(dependencyOf);

function linkAtOnce(root: vm.Module, dependencyOf: DependencyOf): void {
  if (isLinked(root)) return;
  const unlinked = new Set([root]);
  for (const module of unlinked as Set<ModuleWithRequests>) {
    const dependencies = module.moduleRequests.map((request) => dependencyOf(module, request));
    module.linkRequests(dependencies);
    for (const each of dependencies) if (!isLinked(each)) unlinked.add(each);
  }
  (root as ModuleWithRequests).instantiate();
}

/**
 * `link()` goes by each dependency's `status`, and two answers mislead it. It refuses a module that has thrown, which
 * JavaScript links. And it walks again through each "unlinked" module that it has been through.
 */
function linkerOnOlderNode(dependencyOf: DependencyOf): Link {
  const walked = new Set<vm.Module>();
  const status: PropertyDescriptor = {
    get(this: vm.Module): vm.ModuleStatus {
      const actual: vm.ModuleStatus = Reflect.get(Object.getPrototypeOf(this), "status", this);
      if (actual === "errored") return "evaluated";
      return actual === "unlinked" && walked.has(this) ? "linking" : actual;
    },
  };

  async function link(root: vm.Module): Promise<void> {
    if (isLinked(root)) return;
    try {
      await root.link((specifier, module, { attributes }) => {
        walked.add(module);
        return Object.defineProperty(dependencyOf(module, { specifier, attributes }), "status", status);
      });
    } finally {
      walked.clear();
    }
  }

  // Graphs take turns, as one would take a module that another has half linked for a whole one.
  let last: Promise<unknown> = Promise.resolve();
  return (root) => {
    const linked = last.then(() => link(root));
    last = linked.catch(() => {});
    return linked;
  };
}
