// URL and URLSearchParams. The implementations are whatwg-url's, or Node's own.
import type { Workload } from "./workload.ts";

const address = "https://example.com:8080/shelf/books?author=austen&page=2#top";
const query = "author=austen&page=2&sort=year";

function fixture({ URL, URLSearchParams }: typeof globalThis) {
  return { URL, URLSearchParams, url: new URL(address), params: new URLSearchParams(query) };
}

const pages = ["7", "12"];

export const workload: Workload<ReturnType<typeof fixture>, object> = {
  interfaces: ["URL", "URLSearchParams"],
  implementations: {},
  fixture,
  cases: {
    "new URL": { step: (held) => (held.url = new held.URL(address)).port.length, expect: () => 4 },
    "url.protocol": { step: ({ url }) => url.protocol.length, expect: () => 6 },
    "url.searchParams.size": { step: ({ url }) => url.searchParams.size, expect: () => 2 },
    "new URLSearchParams(record)": {
      step: (held) => (held.params = new held.URLSearchParams({ author: "austen", page: "2" })).size,
      expect: () => 2,
    },
    "params.get": { step: ({ params }) => params.get("sort")!.length, expect: () => 4 },
    "params.set, then get": {
      step: ({ params }, i) => (params.set("page", pages[i & 1]), params.get("page")!.length),
      expect: (i) => (i & 1) + 1,
    },
    "for-of over 3 params": {
      step({ params }) {
        let letters = 0;
        for (const [name, value] of params) letters += name.length + value.length;
        return letters;
      },
      expect: () => 25,
    },
  },
};
