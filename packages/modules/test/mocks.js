import vm from "node:vm";
import { createModuleLoader } from "@webidlc/modules";

export const script = (body, headers) =>
  new Response(body, { headers: { "content-type": "text/javascript", ...headers } });

/** A `fetch` that answers any origin from files by path. A file is a script's text, or a function to a response. */
export const fetchOf =
  (files, requests = []) =>
  (url, init) => {
    requests.push({ url, ...init });
    const file = files[new URL(url).pathname];
    if (file === undefined) return new Response(null, { status: 404 });
    return typeof file === "string" ? script(file) : file(init);
  };

export function loaderOf(files, options) {
  const [context, requests] = [vm.createContext(), []];
  const fetch = fetchOf(files, requests);
  return {
    context,
    requests,
    loader: createModuleLoader(context, { baseURL: "http://localhost/", fetch, ...options }),
  };
}

export async function failureOf(promise) {
  const [{ status, reason }] = await Promise.allSettled([promise]);
  if (status === "fulfilled") throw new Error("It did not fail");
  return reason;
}
