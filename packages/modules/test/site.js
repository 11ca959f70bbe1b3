// Loopback servers for the tests' pages, in jsdom and in Chromium.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { extname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export async function listen(handler) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

const types = { ".js": "text/javascript", ".json": "application/json", ".css": "text/css", ".html": "text/html" };

/**
 * Serves files on two origins, which text names as `$home` and `$away`. `$sha256(/a.js)` is a file's integrity hash.
 * A file is its body, or `{ body, status, headers, delay, waitsFor }`, or a list of these for one request after another.
 * `waitsFor` holds the answer until that path is asked for. A script that is not listed says its path, unless it is
 * named `missing`.
 */
export async function serveSite(files) {
  const requests = [];
  const fileAt = (path) => files[path] ?? (/missing|(?<!\.js)$/.test(path) ? { status: 404 } : `say("${path}")`);
  const expand = (text) =>
    text
      .replace(/\$(home|away)/g, (_, name) => servers[name].origin)
      .replace(/\$(sha\d+)\((.+?)\)/g, (_, algorithm, path) => {
        const file = fileAt(path);
        const hash = createHash(algorithm).update(expand(file.body ?? file));
        return `${algorithm}-${hash.digest("base64")}`;
      });

  let closed = false;
  const handlerFor = (prefix) => async (request, response) => {
    const path = prefix + request.url;
    const answers = [fileAt(path.split("?")[0])].flat();
    const answer = answers[requests.filter((each) => each === path).length] ?? answers.at(-1);
    requests.push(path);
    const {
      body = "",
      status = 200,
      headers,
      delay,
      waitsFor,
    } = typeof answer === "string" ? { body: answer } : answer;
    const isHeld = () => waitsFor && !closed && !requests.includes(waitsFor);
    while (isHeld()) await sleep(2);
    if (delay) await sleep(delay);
    const all = { "cache-control": "no-store", "content-type": types[extname(path.split("?")[0])] ?? [], ...headers };
    for (const [name, value] of Object.entries(all)) response.setHeader(name, [value].flat().map(expand));
    response.writeHead(status).end(typeof body === "string" ? expand(body) : body);
  };
  const servers = { home: await listen(handlerFor("")), away: await listen(handlerFor("$away")) };

  return {
    origin: servers.home.origin,
    requests,
    expand,
    /** Takes the ports out of text. */
    contract: (text) =>
      text.replace(/http:\/\/127\.0\.0\.1:\d+/g, (origin) => (origin === servers.home.origin ? "$home" : "$away")),
    close() {
      closed = true;
      Object.values(servers).forEach((server) => server.close());
    },
  };
}
