import vm from "node:vm";
import { nextTask } from "./event-loop.js";

/** What the loader takes from the page's realm, before any module can replace it. */
export interface Realm {
  readonly context: vm.Context;
  readonly global: Partial<Window & typeof globalThis>;
  readonly TypeError: TypeErrorConstructor;
  readonly SyntaxError: SyntaxErrorConstructor;
  readonly CSSStyleSheet: typeof CSSStyleSheet | undefined;
  readonly parseJSON: (text: string) => unknown;
  /** Makes the function that is `import.meta.resolve`. */
  readonly metaResolve: (steps: (specifier: string) => string) => (specifier: unknown) => string;
  readonly warn: (message: string) => void;
  readonly logError: (message: string) => void;
  /** Has the page see the promises that the host is about to settle or wait for. */
  readonly resumeSoon: () => void;
}

const capture = `({
  global: this,
  TypeError,
  SyntaxError,
  CSSStyleSheet: this.CSSStyleSheet,
  parseJSON: JSON.parse,
  metaResolve: (steps) => ({ resolve: (specifier) => steps(\`\${specifier}\`) }).resolve,
  warn: this.console?.warn?.bind(console) ?? (() => {}),
  logError: this.console?.error?.bind(console) ?? (() => {}),
})`;

/** With `microtaskMode: "afterEvaluate"`, a context has a microtask queue of its own, which runs only as a script ends. */
function resumerOf(context: vm.Context): () => void {
  const probe = "((ran) => ((async () => ran.push(await 0))(), ran))([])";
  if (vm.runInContext(probe, context).length === 0) return () => {};
  return () => void nextTask().then(() => void vm.runInContext("", context));
}

export const realmOf = (context: vm.Context): Realm => ({
  context,
  resumeSoon: resumerOf(context),
  ...vm.runInContext(capture, context),
});
