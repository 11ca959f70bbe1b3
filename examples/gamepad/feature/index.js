import { install as installBindings } from "./generated/index.js";

class Gamepad {
  constructor(id, index) {
    this.id = id;
    this.index = index;
  }
}

/** The state that the feature adds to a navigator. The bindings make one for each navigator, on first use. */
class NavigatorGamepad {
  #navigator;
  #gamepads = [];

  constructor(navigator) {
    this.#navigator = navigator;
  }

  getGamepads() {
    return this.#gamepads;
  }

  connectGamepad(name) {
    const gamepad = new Gamepad(`${name} on ${this.#navigator.platform}`, this.#gamepads.length);
    this.#gamepads.push(gamepad);
    return gamepad;
  }
}

/** `realm.load` calls this with the core's realm in `options.imports`. */
export function install(global, options) {
  return installBindings(global, { ...options, implementations: { Gamepad, NavigatorGamepad } });
}
