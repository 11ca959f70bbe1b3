export type * from "./decisions.js";
export type * from "./definitions.js";
export { attributeValues, definitionOf, findAttribute, hasAttribute, lineage } from "./queries.js";
export type * from "./types.js";
