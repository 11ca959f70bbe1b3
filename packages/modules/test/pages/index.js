// Pages that must do in jsdom what they do in Chromium. test/e2e/module-pages.e2e.js records them in ../golden.
import { serveSite } from "../site.js";
import { elements } from "./elements.js";
import { errors } from "./errors.js";
import { evaluation } from "./evaluation.js";
import { importMaps } from "./import-maps.js";
import { classic, steps } from "./markup.js";
import { responses } from "./responses.js";

/** By name, a list of markup, which may end with an object of files. */
export const pages = { ...evaluation, ...errors, ...elements, ...importMaps, ...responses };

/** Runs in the page, first. */
function helpers() {
  const nameOf = (error) => (error instanceof Error ? error.name : `the value ${error}`);
  window.waits = 0;
  window.said = [];
  window.reports = [];
  window.say = (...words) => void window.said.push(words.map(String).join(" "));
  window.sleep = (time) => new Promise((resume) => setTimeout(resume, time));
  window.failureOf = (promise) => promise.then(Symbol, (error) => error);
  window.tell = async (label, promise) => window.say(label, await promise.then(() => "loads", nameOf));
  window.attempt = (action) => {
    try {
      return action();
    } catch (error) {
      return nameOf(error);
    }
  };
  window.script = (properties) => Object.assign(document.createElement("script"), { type: "module" }, properties);
  window.eventAt = (element) =>
    new Promise((resume) => {
      for (const type of ["load", "error"]) element.addEventListener(type, () => resume(type));
    });
  window.add = (properties) => window.eventAt(document.body.appendChild(window.script(properties)));
  window.addMap = (map) => void window.add({ type: "importmap", text: JSON.stringify(map) });
  window.addEventListener("error", (event) => {
    event.preventDefault();
    window.reports.push(event.error);
    window.say("window:", nameOf(event.error));
  });
  for (const type of ["load", "error"]) {
    document.addEventListener(type, ({ target }) => target.id && window.say(`#${target.id}:`, type), true);
  }
}

/** `visit(url, html)` opens the page, and gives its `said` once its `waits` is 0. */
export async function recordOf(name, visit) {
  const markup = pages[name].filter((part) => typeof part === "string");
  const files = pages[name].find((part) => typeof part === "object");
  const head = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${classic(`(${helpers})()`)}`;
  const html = `${head}<body>${markup.join("\n")}${steps("")}`;
  const site = await serveSite({ ...files, "/page.html": html });
  try {
    const said = await visit(`${site.origin}/page.html`, site.expand(html));
    const requests = site.requests.filter((path) => path !== "/page.html").sort();
    return { said: Array.from(said, site.contract), requests: requests.join(" ") };
  } finally {
    site.close();
  }
}
