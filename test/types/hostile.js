// IDL that tries to confuse TypeScript.

const globalNames = `Promise PromiseLike Array ArrayLike Symbol Error Object Function Map Set ReadonlyMap ReadonlySet Iterable
  IterableIterator AsyncIterable AsyncIterator AsyncIterableIterator Omit Record Date ArrayBuffer ArrayBufferView Uint8Array
  Float64Array Instance Impl Script Api Realm Globals Global Interfaces Implementations InstallOptions Value Binding Scope`;
const keywords = `string number boolean object any unknown never void undefined null symbol bigint class type interface enum
  default import export function new this typeof keyof infer readonly declare namespace module abstract as is await yield
  let static eval arguments globalThis index install get set async delete super a-b a_b -c string_`;
const escaped = (words) => words.split(/\s+/).map((word) => (word.startsWith("-") ? word : `_${word}`));

/** Interfaces, members, arguments and fields named after TypeScript's keywords and types, and after ours. */
export function hostileNames() {
  const words = escaped(keywords);
  // No interface can replace the global `undefined`.
  const interfaces = escaped(`${globalNames} ${keywords.replace("undefined", "")}`).map(
    (name) => `[Exposed=*] interface ${name} { constructor(${name} ${name}); ${name}? next(sequence<${name}> all); };`,
  );
  return `${interfaces.join("\n")}
    dictionary Fields { ${words.map((word) => `long ${word};`).join(" ")} };
    enum Quoted { "", "\\", "\${a}\`", "*/", "</script>" };
    callback Called = undefined (${words.map((word) => `long ${word}`).join(", ")});
    [Exposed=*] interface Attributes { ${words.map((word) => `attribute long ${word};`).join(" ")} };
    [Exposed=*] interface Operations { ${words.map((word) => `long ${word}(long ${word});`).join(" ")} };
    [Exposed=*] interface Statics { ${words.map((word) => `static long ${word}(long ${word});`).join(" ")} };
    [Exposed=*] namespace Functions { ${words.map((word) => `long ${word}(long ${word});`).join(" ")} };
    [Exposed=*] interface Uses {
      const long LIMIT = 1;
      Promise<sequence<double>> read(Promise<Quoted> a, ArrayBuffer b, Uint8Array c, Float16Array d, async_sequence<long> e);
      record<DOMString, Fields> write(sequence<double> values, Called called);
      maplike<DOMString, _string>;
    };
    [Exposed=*] interface Heir : Uses {};
    [Exposed=*] interface Stream { async_iterable<DOMString, _Promise>; };
    [Exposed=*] interface Keys { readonly setlike<_Set>; getter long (DOMString name); };`;
}

/** Typedefs that each use the one before twice, as `next` spells it. */
export function doublingTypedefs(count, next) {
  const typedefs = Array.from({ length: count }, (_, index) => `typedef ${next(`T${index}`)} T${index + 1};`);
  return `[Exposed=*] interface Leaf {};
    typedef (Leaf or DOMString) T0;
    ${typedefs.join("\n")}
    callback Echo = T${count} (T${count} value);
    [Exposed=*] interface Deep { T${count} echo(T${count} value, Echo echo); };`;
}
