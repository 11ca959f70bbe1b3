// Work that a test suite or a scraper gives jsdom. Each case leaves the document as it found it.
/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

export type Window = globalThis.Window & typeof globalThis;

const count = 100;
const books = Array.from(
  { length: count },
  (_, i) =>
    `<li id="book${i}" class="book ${i % 2 ? "lent" : "shelved"}" data-year="${1900 + i}"><a href="/books/${i}">Title</a> by <em>Author</em></li>`,
).join("");

export const page = `<!doctype html><title>Library</title><ul id="books">${books}</ul>`;

const listIn = ({ document }: Window): HTMLElement => document.getElementById("books")!;

function countNodes(node: Node): number {
  let nodes = node.nodeType > 0 ? 1 : 0;
  for (let child = node.firstChild; child; child = child.nextSibling) nodes += countNodes(child);
  return nodes;
}

export const domCases: Readonly<Record<string, { run(window: Window): number; readonly expect: number }>> = {
  "parse HTML": {
    run({ document }) {
      const list = document.createElement("ul");
      list.innerHTML = books;
      return list.childElementCount;
    },
    expect: count,
  },
  "build a tree": {
    run({ document }) {
      const list = document.createElement("ol");
      for (let i = 0; i < count; i++) {
        const item = list.appendChild(document.createElement("li"));
        item.className = "book";
        item.appendChild(document.createTextNode("Title"));
      }
      return list.textContent.length;
    },
    expect: count * 5,
  },
  "walk a tree": { run: (window) => countNodes(listIn(window)), expect: 1 + count * 6 },
  "index collections": {
    run(window) {
      const { children } = listIn(window);
      let nodes = 0;
      for (let i = 0; i < children.length; i++) for (const node of children[i].childNodes) nodes += node.nodeType;
      return nodes;
    },
    expect: count * 5,
  },
  "read and write attributes": {
    run(window) {
      let sum = 0;
      for (let item = listIn(window).firstElementChild; item; item = item.nextElementSibling) {
        item.setAttribute("title", "Due");
        sum += (item as HTMLElement).title.length + (item as HTMLElement).dataset.year!.length;
        sum += item.classList.contains("lent") ? 2 : 0;
        item.removeAttribute("title");
      }
      return sum;
    },
    expect: count * 8,
  },
  "query selectors": {
    run(window) {
      let letters = 0;
      for (const link of listIn(window).querySelectorAll("li.lent > a")) letters += link.textContent.length;
      return letters;
    },
    expect: (count / 2) * 5,
  },
  "dispatch events": {
    run(window) {
      const list = listIn(window);
      let heard = 0;
      const listener = (event: Event): void => void (heard += event.eventPhase);
      list.addEventListener("borrow", listener);
      for (let item = list.firstChild; item; item = item.nextSibling) {
        item.dispatchEvent(new window.Event("borrow", { bubbles: true }));
      }
      list.removeEventListener("borrow", listener);
      return heard;
    },
    expect: count * 3,
  },
};
