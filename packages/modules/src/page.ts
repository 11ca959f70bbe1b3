import type vm from "node:vm";
import { nextTask } from "./event-loop.js";
import { Fetcher } from "./fetch/fetcher.js";
import { fetchDescendants, firstUnparsed } from "./graph/descendants.js";
import { compile, type EngineRequest, moduleOfValue } from "./graph/engine.js";
import { linkerFor } from "./graph/link.js";
import { ModuleMap } from "./graph/module-map.js";
import { javaScript, type ModuleType, typeOf } from "./graph/module-types.js";
import { placed } from "./graph/place.js";
import { type Graph, importName, type ModuleRequest, type ModuleScript, type Referrer } from "./graph/script.js";
import { ImportMap } from "./import-maps/import-map.js";
import { Lifetime } from "./lifetime.js";
import type { Settings } from "./options.js";
import type { Realm } from "./realm.js";

/** The module state of one page: what HTML keeps in its environment settings object. */
export class Page {
  readonly url: URL;
  readonly realm: Realm;
  readonly lifetime: Lifetime;
  readonly importMap: ImportMap;
  /** Runs before script resolves a specifier, so that an import map which it has just inserted counts. */
  catchUp = (): void => {};
  readonly #moduleMap: ModuleMap;
  readonly #imports = new WeakMap<vm.Module, ModuleScript["imports"]>();
  readonly #link = linkerFor((module, { specifier, attributes }) => {
    const request = this.#imports.get(module)!.get(importName(specifier, attributes.type))!;
    return this.#moduleMap.get(request).module!;
  });

  constructor(realm: Realm, settings: Settings) {
    this.url = settings.pageURL;
    this.realm = realm;
    this.lifetime = new Lifetime(realm);
    this.importMap = new ImportMap(realm);
    this.#moduleMap = new ModuleMap({
      realm,
      fetcher: new Fetcher(settings, this.lifetime),
      importMap: this.importMap,
      maxModules: settings.maxModules,
      createScript: (source, type, self) => this.#createScript(source, type, self),
    });
  }

  /** HTML's "fetch an external module script graph". */
  loadExternal(request: ModuleRequest): Promise<Graph> {
    return this.#moduleMap.fetch(request).then(
      (root) => this.#loadGraph(root),
      (error) => ({ state: "unfetched", error }),
    );
  }

  /** HTML's "fetch an inline module script graph". */
  loadInline(source: string, self: Referrer): Promise<Graph> {
    return this.#loadGraph(this.#createScript(source, javaScript, self));
  }

  /** The steps of `import()`, which give the evaluated module. */
  async import(asked: EngineRequest, referrer: Referrer, integrity?: string): Promise<vm.Module> {
    this.catchUp();
    const graph = await this.loadExternal({ ...this.#requestFor(asked, referrer, false), integrity });
    await nextTask();
    if (this.lifetime.isClosed()) throw new this.realm.TypeError("Cannot import a module: the page is closed.");
    if (graph.state !== "linked") throw graph.error;
    await this.evaluate(graph.module);
    return graph.module;
  }

  evaluate(module: vm.Module): Promise<void> {
    this.realm.resumeSoon();
    return module.evaluate();
  }

  async #loadGraph(root: ModuleScript): Promise<Graph> {
    try {
      await fetchDescendants(root, this.#moduleMap);
    } catch (error) {
      return { state: "unfetched", error: error as Error };
    }
    const unparsed = firstUnparsed(root, this.#moduleMap);
    if (unparsed) return { state: "invalid", error: unparsed.parseError };
    const module = root.module!;
    try {
      await this.#link(module);
      return { state: "linked", module };
    } catch (error) {
      return { state: "invalid", error: placed(error, module.identifier) };
    }
  }

  #requestFor(asked: EngineRequest, referrer: Referrer, isStatic: boolean): ModuleRequest {
    const type = typeOf(asked, this.realm, isStatic);
    return { url: this.importMap.resolve(asked.specifier, referrer.baseURL), type, referrer };
  }

  #createScript(source: string, type: ModuleType, self: Referrer): ModuleScript {
    const { realm } = this;
    const imports = new Map<string, ModuleRequest>();
    try {
      if (type.parse) return { module: moduleOfValue(type.parse(source, realm), self.baseURL, realm.context), imports };
      const { module, requests } = compile(source, self.baseURL, realm.context, {
        initializeMeta: (meta) => this.#initializeMeta(meta, self),
        import: (asked) => this.#importForScript(asked, self),
      });
      for (const each of requests) {
        imports.set(importName(each.specifier, each.attributes.type), this.#requestFor(each, self, true));
      }
      this.#imports.set(module, imports);
      return { module, imports };
    } catch (error) {
      return { parseError: placed(error, self.baseURL), imports: new Map() };
    }
  }

  #initializeMeta(meta: object, { baseURL }: Referrer): void {
    const resolve = this.realm.metaResolve((specifier) => {
      this.catchUp();
      return this.importMap.resolve(specifier, baseURL);
    });
    Object.assign(meta, { url: baseURL, resolve });
  }

  async #importForScript(asked: EngineRequest, referrer: Referrer): Promise<vm.Module> {
    try {
      return await this.import(asked, referrer);
    } catch (error) {
      // A closed page hears nothing more. A rejection would run its code, or end the process as unhandled.
      if (this.lifetime.isClosed()) return new Promise(() => {});
      throw error;
    } finally {
      if (!this.lifetime.isClosed()) this.realm.resumeSoon();
    }
  }
}
