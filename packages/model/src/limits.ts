// Far above real IDL. They keep time and memory linear, and let back ends recurse over types and parents.

export const MAX_INHERITANCE_DEPTH = 256;
/** With typedefs resolved. */
export const MAX_TYPE_DEPTH = 256;
/** Flattened member types. */
export const MAX_UNION_MEMBERS = 256;
