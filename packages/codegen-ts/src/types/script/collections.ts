// The methods that iterable, maplike and setlike declarations give script.
import type { Collection } from "@webidlc/model";
import type { Spelling } from "../spelling.js";
import { scriptParameters } from "./signatures.js";

/** Signatures by name; a well-known symbol's is written as a computed key. */
export function collectionMethods(spell: Spelling, collection: Collection): [name: string, signature: string][] {
  const { kind } = collection;
  const isAsync = kind === "async_iterable";
  const isKeyed = collection.key !== undefined;
  const value = spell.type(collection.value, "script");
  const key = collection.key ? spell.type(collection.key, "script") : kind === "setlike" ? value : "number";
  const pair = `[${key}, ${value}]`;
  const iterator = spell.names.global(isAsync ? "AsyncIterableIterator" : "IterableIterator");
  const iterates = (item: string): string => `(${scriptParameters(spell, collection.arguments)}): ${iterator}<${item}>`;

  const methods: [string, string][] = [
    [isAsync ? "[Symbol.asyncIterator]" : "[Symbol.iterator]", iterates(isKeyed ? pair : value)],
    ["values", iterates(value)],
  ];
  if (!isAsync || isKeyed) methods.push(["entries", iterates(pair)], ["keys", iterates(key)]);
  if (isAsync) return methods;
  methods.push(["forEach", `(callback: (value: ${value}, key: ${key}, parent: this) => void, thisArg?: any): void`]);
  if (kind === "iterable") return methods;
  methods.push(["has", `(key: ${key}): boolean`]);
  if (isKeyed) methods.push(["get", `(key: ${key}): ${value} | undefined`]);
  if (collection.readonly) return methods;
  methods.push(["delete", `(key: ${key}): boolean`], ["clear", "(): void"]);
  methods.push(isKeyed ? ["set", `(key: ${key}, value: ${value}): this`] : ["add", `(value: ${value}): this`]);
  return methods;
}
