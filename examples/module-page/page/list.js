export function show(textContent) {
  document.querySelector("ul").append(Object.assign(document.createElement("li"), { textContent }));
}
