export { applyConditions } from "./conditions.js";
export { type AttributeForm, type AttributePlace, type OwnAttribute, ownAttributes } from "./own-attributes.js";
