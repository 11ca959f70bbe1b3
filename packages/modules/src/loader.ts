import vm from "node:vm";
import type { ImportOptions, ModuleLoader, ModuleLoaderOptions } from "./api.js";
import { requireEngine } from "./graph/engine.js";
import { settingsFrom } from "./options.js";
import { Page } from "./page.js";
import { realmOf } from "./realm.js";

const pages = new WeakMap<ModuleLoader, Page>();

export function pageOf(loader: ModuleLoader): Page {
  const page = pages.get(loader);
  if (!page) throw new TypeError("The loader must come from createModuleLoader().");
  return page;
}

/** Makes the module loader of a `vm` context, such as jsdom's `dom.getInternalVMContext()`. */
export function createModuleLoader(context: object, options: ModuleLoaderOptions = {}): ModuleLoader {
  requireEngine();
  if (typeof context !== "object" || context === null || !vm.isContext(context)) {
    throw new TypeError("The context must come from vm.createContext(), or from jsdom's dom.getInternalVMContext().");
  }
  const realm = realmOf(context);
  const settings = settingsFrom(options, realm);
  const page = new Page(realm, settings);
  const baseURL = settings.pageURL.href;

  const loader: ModuleLoader = {
    addImportMap(json) {
      page.catchUp();
      page.importMap.add(typeof json === "string" ? json : JSON.stringify(json), baseURL);
    },
    async import<Namespace>(specifier: string, importOptions: ImportOptions = {}) {
      const { integrity, credentials = "same-origin", with: attributes = {} } = importOptions;
      if (!["omit", "same-origin", "include"].includes(credentials)) {
        throw new realm.TypeError('credentials must be "omit", "same-origin" or "include".');
      }
      const module = await page.import(
        { specifier: String(specifier), attributes },
        { baseURL, credentials },
        integrity,
      );
      return module.namespace as Namespace;
    },
    close: () => page.lifetime.close(),
  };
  pages.set(loader, page);
  return loader;
}
