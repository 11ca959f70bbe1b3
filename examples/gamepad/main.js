import { runInNewContext } from "node:vm";
import { installCore } from "./core/index.js";

const window = runInNewContext("globalThis");
const realm = installCore(window);
const show = (script) => console.log(`${script} -> ${window.eval(script)}`);

show(`"getGamepads" in navigator`);
await realm.load(() => import("./feature/index.js"));
show(`"getGamepads" in navigator`);
show(`navigator.connectGamepad("Pad") instanceof Gamepad`);
show(`navigator.getGamepads()[0].id`);
