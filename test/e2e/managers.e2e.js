// The root package's tarball under the package managers other than npm.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { manifestOf } from "../../scripts/workspace.js";
import { checkout, Project } from "../project.js";
import { pixels, programUsing } from "./program.js";
import { tool } from "./tools.js";

const shelf = new Project();
const { version, devDependencies } = manifestOf(checkout);
let registry;

beforeAll(() => {
  shelf.output("npm", ["pack", checkout]);
  registry = new URL(shelf.output("npm", ["config", "get", "registry"]));
});
afterAll(() => shelf.remove());

const managers = {
  pnpm: () => [tool(".bin/pnpm")],
  "Yarn with Plug'n'Play": () => [process.execPath, tool("@yarnpkg/cli-dist/bin/yarn.js")],
  Bun: () => [tool(".bin/bun")],
};

describe.each(Object.entries(managers))("%s", (_, commandLine) => {
  const here = new Project({
    "package.json": {
      type: "module",
      dependencies: {
        webidlc: `file:${shelf.path(`webidlc-${version}.tgz`)}`,
        rollup: devDependencies.rollup,
        "@webref/idl": devDependencies["@webref/idl"],
      },
      scripts: {
        build: "webidlc build api.webidl --out bindings --emit esm --backend wasm && node built.js",
        register: "node --import webidlc/register import.js",
        bundle: "rollup --config --silent && node bundled.js",
        packages:
          "webidlc build '@webref/idl/web-lock*.idl' @webref/idl/screen-wake-lock.idl --reference @webref/idl --out locks --emit esm",
      },
    },
    "yarn.lock": "",
    "api.webidl": pixels,
    "built.js": programUsing("./bindings/index.js"),
    "import.js": programUsing("./api.webidl"),
    "rollup.config.js": `import webidl from "webidlc/rollup";
      export default { input: "import.js", output: { file: "bundled.js" }, plugins: [webidl({ backend: "wasm" })] };`,
  });

  function manager(...args) {
    const [program, ...rest] = commandLine();
    return here.output(program, [...rest, ...args], {
      BUN_CONFIG_REGISTRY: registry.href,
      BUN_INSTALL_CACHE_DIR: shelf.path("bun"),
      DO_NOT_TRACK: "1",
      pnpm_config_registry: registry.href,
      pnpm_config_update_notifier: "false",
      YARN_NPM_REGISTRY_SERVER: registry.href.replace(/\/$/, ""),
      YARN_UNSAFE_HTTP_WHITELIST: registry.hostname,
      YARN_GLOBAL_FOLDER: shelf.path("yarn"),
      YARN_NODE_LINKER: "pnp",
      YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
      YARN_ENABLE_TELEMETRY: "0",
    });
  }

  beforeAll(() => void manager("install"));
  afterAll(() => here.remove());

  test.each([
    ["build", "wasm"],
    ["register", "ts"],
    ["bundle", "wasm"],
  ])("the %s script gives bindings that run on %s", (script, backend) => {
    expect(manager("run", script).split("\n").at(-1)).toBe(`0,2,255 ${backend}`);
  });

  test("a package's name finds its files, as input and as reference", () => {
    manager("run", "packages");
    const script = `import("./locks/index.js").then(({ install }) => {
      const target = {};
      install(target, { global: "Window", secureContext: true });
      console.log(typeof target.LockManager, typeof target.WakeLock);
    })`;
    expect(here.output(process.execPath, ["-e", script])).toBe("function function");
  });
});
