import vm from "node:vm";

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

export const realmOf = (context: vm.Context): Realm => ({ context, ...vm.runInContext(capture, context) });
