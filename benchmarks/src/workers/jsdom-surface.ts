// Prints the name of every interface and member that a window of the given jsdom has.
import { require } from "../paths.ts";

const { window } = new (require(process.argv[2]).JSDOM)();
const names: string[] = [];
const add = (owner: string, object: object): void =>
  void names.push(...Object.getOwnPropertyNames(object).map((key) => `${owner}.${key}`));

for (const name of Object.getOwnPropertyNames(window).filter((each) => /^[A-Z]/.test(each))) {
  names.push(name);
  if (!window[name]?.prototype) continue;
  add(name, window[name]);
  add(`${name}.prototype`, window[name].prototype);
}
add("location", window.location);
add("document", window.document);
console.log(JSON.stringify(names));
