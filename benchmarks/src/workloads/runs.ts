// Whole jobs for jsdom, each of which is a process.
import type { Window } from "./dom.ts";

type Jsdom = new (html: string, options?: object) => { readonly window: Window };

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const total = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0);

const article = (
  id: number,
): string => `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Article ${id}</title></head><body>
<nav>${times(8, (i) => `<a href="/sections/${i}">Section</a>`).join("")}</nav>
<article><h1>Article ${id}</h1>${times(12, (i) => `<p>Some <em>text</em>, and <a href="note-${i}">a note</a>.</p>`).join("")}</article>`;

function linksIn(JSDOM: Jsdom, id: number): number {
  const { window } = new JSDOM(article(id), { url: `https://example.com/articles/${id}/` });
  const notes = Array.from(window.document.getElementsByTagName("a"), (link) => link.href).filter((href) =>
    href.includes(`/${id}/note-`),
  );
  window.close();
  return notes.length;
}

/** Renders a to-do list, as a framework would, and uses it. Gives how many items end up done. */
function testList(JSDOM: Jsdom): number {
  const { window } = new JSDOM('<!doctype html><form><input name="task"></form><ul></ul>', {
    runScripts: "outside-only",
  });
  const { document } = window;
  const [form, input, list] = [document.forms[0], document.querySelector("input")!, document.querySelector("ul")!];
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const item = document.createElement("li");
    const box = Object.assign(document.createElement("input"), { type: "checkbox" });
    box.addEventListener("change", () => {
      item.classList.toggle("done", box.checked);
      item.style.opacity = box.checked ? "0.5" : "";
    });
    item.append(box, input.value);
    list.append(item);
  });
  for (let i = 0; i < 6; i++) {
    input.value = `Task ${i}`;
    form.dispatchEvent(new window.Event("submit", { cancelable: true }));
  }
  for (let i = 0; i < 6; i += 2) list.children[i].firstChild!.dispatchEvent(new window.MouseEvent("click"));
  const done = list.querySelectorAll("li.done").length;
  window.close();
  return done;
}

/** Sorts and filters a table over and over. Gives how many rows were left showing in all. */
function editTable(JSDOM: Jsdom): number {
  const cells = (row: number): string =>
    times(5, (column) => `<td data-column="${column}">${(row * 37 + column * 11) % 200}</td>`).join("");
  const { document } = new JSDOM(`<table>${times(200, (row) => `<tr>${cells(row)}</tr>`).join("")}</table>`).window;
  const body = document.querySelector("tbody")!;
  return total(
    times(25, (pass) => {
      const valueOf = (row: Element): number => Number(row.childNodes[pass % 5].textContent);
      const rows = [...body.children].toSorted((a, b) => valueOf(a) - valueOf(b));
      for (const row of rows) body.appendChild(row).toggleAttribute("hidden", valueOf(row) >= 50);
      return rows.filter((row) => !row.hasAttribute("hidden")).length;
    }),
  );
}

/** A test runner or a crawler lets tasks run between windows, and only then does jsdom let go of one. */
async function inTurn(count: number, job: (index: number) => number): Promise<number> {
  let sum = 0;
  for (let index = 0; index < count; index++) {
    sum += job(index);
    await new Promise((resolve) => setImmediate(resolve));
  }
  return sum;
}

export const jobs: Readonly<Record<string, { run(JSDOM: Jsdom): number | Promise<number>; readonly expect: number }>> =
  {
    "read one page": { run: (JSDOM) => linksIn(JSDOM, 1), expect: 12 },
    "read 100 pages": { run: (JSDOM) => inTurn(100, (id) => linksIn(JSDOM, id)), expect: 1200 },
    "60 tests, a context each": { run: (JSDOM) => inTurn(60, () => testList(JSDOM)), expect: 180 },
    "keep sorting one table": { run: editTable, expect: 25 * 50 },
  };
