import { interfaceNamed } from "../project.js";

export const pixels = interfaceNamed("Pixels", "DOMString put(sequence<[Clamp] octet> values);");

/** Prints "0,2,255", and the back end that converted it. */
export const programUsing = (specifier) => `import { install, wasmStatus } from "${specifier}";
  const target = {};
  install(target, { implementations: { Pixels: class { put(values) { return values.join(); } } } });
  console.log(new target.Pixels().put(Float64Array.of(-1, 1.5, 300)), wasmStatus().active);`;
