export const module = (code, attributes = "") => `<script type="module" ${attributes}>${code}</script>`;
export const external = (url, attributes = "") => `<script type="module" src="${url}" ${attributes}></script>`;
export const classic = (code) => `<script>${code}</script>`;
export const importMap = (map) =>
  `<script type="importmap">${typeof map === "string" ? map : JSON.stringify(map)}</script>`;

/** A module script that the page's record waits for, top-level await included. */
export const steps = (code) => classic("waits++") + module(`${code}; waits--`);

export const redirect = (location, headers, status = 302) => ({ status, headers: { location, ...headers } });
export const typed = (type, body = "") => ({ body, headers: { "content-type": type } });
export const openTo = (origin) => ({ "access-control-allow-origin": origin });
export const withCookies = (origin) => ({ ...openTo(origin), "access-control-allow-credentials": "true" });
export const badHash = (algorithm = "sha256") => `${algorithm}-${"B".repeat(43)}=`;
