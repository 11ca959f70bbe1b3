import { microtaskCheckpoint, nextTask } from "../event-loop.js";
import { javaScript } from "../graph/module-types.js";
import type { Graph } from "../graph/script.js";
import type { Page } from "../page.js";
import { parseURL } from "../urls.js";
import { baseOf, credentialsOf, integrityOf, isAsync, kindOf, sourceOf } from "./element.js";
import { type Candidate, candidateOf, watchScripts } from "./insertions.js";

/** Gives one document's module scripts and import maps their order, events and error reports. */
export class ScriptRunner {
  readonly #page: Page;
  readonly #document: Document;
  readonly #Event: typeof Event;
  readonly #started = new WeakSet<Element>();
  readonly #pending = new Set<Promise<void>>();
  /** The ends of the two lists that run in order: the parser's scripts, and inserted ones that are not async. */
  readonly #last: Record<"parsed" | "inserted", Promise<void>>;

  constructor(page: Page, window: Window & typeof globalThis, document: Document) {
    this.#page = page;
    this.#document = document;
    this.#Event = window.Event;

    // Nothing says who inserted a script, so until the parser ends, each counts as the parser's.
    let parsing = document.readyState === "loading";
    page.catchUp = watchScripts(window, document, (script) => this.#prepare(script, parsing));
    const parsed = new Promise<void>((resume) => {
      function end(): void {
        page.catchUp();
        parsing = false;
        resume();
      }
      if (parsing) document.addEventListener("readystatechange", end, { once: true });
      else resume();
    });
    this.#last = { parsed: parsed.then(nextTask), inserted: Promise.resolve() };
    for (const script of document.querySelectorAll("script")) this.#prepare(candidateOf(script), true);
  }

  /** Resolves when no script is waiting to run, or the page is closed. */
  idle(): Promise<void> {
    let stop!: () => void;
    const idle = new Promise<void>((resolve, reject) => {
      stop = resolve;
      this.#drain().then(resolve, reject);
    });
    return this.#page.lifetime.during(idle, stop);
  }

  async #drain(): Promise<void> {
    // A classic script that is still to come may insert a module script.
    await this.#last.parsed;
    for (this.#page.catchUp(); this.#pending.size > 0; this.#page.catchUp()) await Promise.all(this.#pending);
  }

  #track(work: Promise<void>): Promise<void> {
    const tracked = work.finally(() => this.#pending.delete(tracked));
    this.#pending.add(tracked);
    return tracked;
  }

  /** HTML's "prepare the script element". */
  #prepare(script: Candidate, parsed: boolean): void {
    const { element, text } = script;
    if (this.#started.has(element) || this.#page.lifetime.isClosed()) return;
    const kind = kindOf(script);
    if (kind) this.#started.add(element);
    if (kind !== "module" && kind !== "importmap") return;

    const src = sourceOf(script);
    const baseURL = baseOf(element, this.#document, this.#page.url, parsed);
    const referrer = { baseURL, credentials: credentialsOf(script) };
    if (src === null) {
      if (kind === "importmap") this.#addImportMap(text, baseURL);
      else this.#schedule(script, this.#page.loadInline(text, referrer), parsed);
      return;
    }
    const url = src === "" ? undefined : parseURL(src, baseURL)?.href;
    if (kind === "importmap") this.#refuse(element, "An import map must be inline: it cannot have a src attribute.");
    else if (url === undefined) this.#refuse(element, `Cannot load the script "${src}": it is no URL from ${baseURL}.`);
    else {
      const request = { url, type: javaScript, referrer, integrity: integrityOf(script) };
      this.#schedule(script, this.#page.loadExternal(request), parsed);
    }
  }

  #addImportMap(text: string, baseURL: string): void {
    try {
      this.#page.importMap.add(text, baseURL);
    } catch (error) {
      this.#report(error);
    }
  }

  #refuse(element: Element, reason: string): void {
    void this.#track(nextTask().then(() => this.#fail(element, reason)));
  }

  #schedule(script: Candidate, loading: Promise<Graph>, parsed: boolean): void {
    const ready = loading.then((graph) => nextTask().then(() => graph));
    const external = sourceOf(script) !== null;
    const execute = async (): Promise<void> => this.#execute(script.element, await ready, external);
    const list = parsed ? "parsed" : "inserted";
    if (isAsync(script, parsed)) void this.#track(execute());
    else this.#last[list] = this.#track(this.#last[list].then(execute));
  }

  /** HTML's "execute the script element". It does not wait for top-level await. */
  async #execute(element: Element, graph: Graph, external: boolean): Promise<void> {
    if (this.#page.lifetime.isClosed() || element.ownerDocument !== this.#document) return;
    if (graph.state === "unfetched") this.#fail(element, graph.error.message);
    else {
      if (graph.state === "invalid") this.#report(graph.error);
      else this.#page.evaluate(graph.module).catch((error) => this.#report(error));
      await microtaskCheckpoint();
      if (external) this.#fire(element, "load");
    }
    await microtaskCheckpoint();
  }

  /** The event has no place for the reason, so that goes to the console, as in a browser. */
  #fail(element: Element, reason: string): void {
    if (!this.#page.lifetime.isClosed()) this.#page.realm.logError(reason);
    this.#fire(element, "error");
  }

  #fire(target: EventTarget, type: string): void {
    if (!this.#page.lifetime.isClosed()) target.dispatchEvent(new this.#Event(type));
  }

  /** Before 31, jsdom has no `reportError`. But a DOM reports what a listener throws, to the window and then to its console. */
  #report(error: unknown): void {
    const target = this.#document.createComment("");
    target.addEventListener("report", () => {
      throw error;
    });
    this.#fire(target, "report");
  }
}
