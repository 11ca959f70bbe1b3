import type { Members, SpecialOperations } from "./definitions.js";

/** A part of the model as it is assembled, before it has its meanings. */
export type Bare<Node> = Node extends readonly (infer Item)[]
  ? readonly Bare<Item>[]
  : Node extends { readonly meaning: unknown } | Members | SpecialOperations
    ? { [Key in keyof Node as Exclude<Key, "meaning">]: Bare<Node[Key]> }
    : Node;
