import { install } from "./generated/index.js";

class Navigator {
  platform = "example";
}

class Window {
  navigator = new Navigator();
}

/** Makes the global object a window. Nothing in this folder knows of gamepads. */
export function installCore(global) {
  return install(global, { implementations: { Window, Navigator }, global: "Window", exposure: "Window" });
}
