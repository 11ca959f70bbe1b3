// The methods that iterable, maplike and setlike declarations give script.
import type { Collection } from "@webidlc/model";
import type { Spelling } from "../spelling.js";
import { scriptParameters } from "./signatures.js";

/** It has the iterator helpers where the libraries in use declare them. */
export function iteratorOf({ names }: Spelling, item: string, isAsync = false): string {
  return `${names.global(isAsync ? "AsyncIteratorObject" : "IteratorObject")}<${item}, any, any>`;
}

/** Signatures by name; a well-known symbol's is written as a computed key. */
export function collectionMethods(spell: Spelling, collection: Collection): [name: string, signature: string][] {
  const { kind } = collection;
  const isAsync = kind === "async_iterable";
  const isKeyed = collection.key !== undefined;
  const [[key, value], [newKey, newValue]] = (["returned", "accepted"] as const).map((view) => {
    const item = spell.type(collection.value, view);
    return [collection.key ? spell.type(collection.key, view) : kind === "setlike" ? item : "number", item];
  });
  const pair = `[${key}, ${value}]`;
  const iterates = (item: string): string =>
    `(${scriptParameters(spell, collection.arguments)}): ${iteratorOf(spell, item, isAsync)}`;

  const methods: [string, string][] = [
    [isAsync ? "[Symbol.asyncIterator]" : "[Symbol.iterator]", iterates(isKeyed ? pair : value)],
    ["values", iterates(value)],
  ];
  if (!isAsync || isKeyed) methods.push(["entries", iterates(pair)], ["keys", iterates(key)]);
  if (isAsync) return methods;
  methods.push(["forEach", `(callback: (value: ${value}, key: ${key}, parent: this) => void, thisArg?: any): void`]);
  if (kind === "iterable") return methods;
  methods.push(["has", `(key: ${newKey}): boolean`]);
  if (isKeyed) methods.push(["get", `(key: ${newKey}): ${value} | undefined`]);
  if (collection.readonly) return methods;
  methods.push(["delete", `(key: ${newKey}): boolean`], ["clear", "(): void"]);
  methods.push(isKeyed ? ["set", `(key: ${newKey}, value: ${newValue}): this`] : ["add", `(value: ${newValue}): this`]);
  return methods;
}
