import { install, loadWasm } from "./pixels.webidl";

class PixelsImpl {
  total = 0;

  put(values) {
    for (const value of values) this.total += value;
  }
}

function show(text) {
  document.querySelector("ul").appendChild(document.createElement("li")).textContent = text;
}

// Calls would work without waiting, on the TypeScript back end until the module arrives.
const { active, reason } = await loadWasm();
show(`Back end: ${active} (${reason})`);

const realms = { page: window, iframe: document.querySelector("iframe").contentWindow };
for (const [name, global] of Object.entries(realms)) {
  install(global, { implementations: { Pixels: PixelsImpl }, exposure: "Window" });
  const pixels = new global.Pixels();
  pixels.put(new Float64Array(4096).fill(300));
  show(`In the ${name}, 4096 clamped values add up to ${pixels.total}`);
}
