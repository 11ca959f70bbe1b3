import type { ModuleLoader } from "./api.js";
import { ScriptRunner } from "./document/runner.js";
import { pageOf } from "./loader.js";

const runners = new WeakMap<object, { loader: ModuleLoader; runner: ScriptRunner }>();

/**
 * Runs a document's import maps and module scripts, and from now on those that are inserted. Resolves when each one
 * has run or failed; call it again to wait for later ones.
 */
export async function runModuleScripts(
  loader: ModuleLoader,
  document: { readonly defaultView: object | null },
): Promise<void> {
  const page = pageOf(loader);
  if (page.lifetime.isClosed()) return;
  const dom = document as Document;
  const window = dom?.defaultView;
  if (!window) throw new TypeError("The document must be one that has a window, such as dom.window.document.");

  const known = runners.get(dom) ?? { loader, runner: new ScriptRunner(page, window, dom) };
  if (known.loader !== loader) throw new TypeError("Another loader already runs this document's module scripts.");
  runners.set(dom, known);
  await known.runner.idle();
}
