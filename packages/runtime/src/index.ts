export type { AccessRequest, ElementRequest, InstallOptions, Realm } from "./api.js";
export { scriptError } from "./errors/script-error.js";
export { requireRealm as realmOf } from "./realm/wrap.js";
