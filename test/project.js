import { spawn, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { tsc } from "./support/tsc.js";

export const checkout = fileURLToPath(new URL("..", import.meta.url));
const command = join(checkout, "bin/webidlc.js");

// What npm and Vitest set for this process must not steer the ones that it starts.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(?!config)|VITEST|NODE_ENV|(FORCE|NO)_COLOR)/.test(name),
);
export const environment = Object.fromEntries(inherited);

const argumentsIn = (line) => (Array.isArray(line) ? line : line.split(" ").filter(Boolean));

/** A user's project in a temporary folder. */
export class Project {
  constructor(files = {}) {
    this.root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "webidlc-test-")));
    this.write(files);
  }

  path(name) {
    return join(this.root, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(
        this.path(name),
        typeof content === "string" || ArrayBuffer.isView(content) ? content : JSON.stringify(content),
      );
    }
  }

  read(name) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  has(name) {
    return fs.existsSync(this.path(name));
  }

  /** The files under a folder, with their content. */
  snapshot(folder = ".") {
    const names = fs.readdirSync(this.path(folder), { recursive: true }).sort();
    const files = names.filter((name) => fs.lstatSync(this.path(join(folder, name))).isFile());
    return Object.fromEntries(files.map((name) => [name.replaceAll("\\", "/"), this.read(join(folder, name))]));
  }

  /** Makes the checkout, or packages that it has, importable by name. */
  link(...names) {
    for (const name of names) {
      const path = this.path(join("node_modules", name));
      fs.mkdirSync(dirname(path), { recursive: true });
      fs.symlinkSync(name === "webidlc" ? checkout : join(checkout, "node_modules", name), path, "junction");
    }
    return this;
  }

  run(program, args, env) {
    const options = { cwd: this.root, encoding: "utf8", env: { ...environment, ...env }, maxBuffer: 1 << 28 };
    const { status, stdout, stderr, error } = spawnSync(program, args, options);
    if (error) throw error;
    return { status, stdout, stderr };
  }

  /** The output of a program that must succeed. */
  output(program, args, env) {
    const { status, stdout, stderr } = this.run(program, args, env);
    if (status !== 0) throw new Error(`${[program, ...args].join(" ")} ended with ${status}:\n${stdout}${stderr}`);
    return stdout.trim();
  }

  node(...args) {
    return this.output(process.execPath, args);
  }

  /** Runs the command in a process of its own. Arguments are separated by spaces, or given as a list. */
  webidlc(line, env) {
    return this.run(process.execPath, [command, ...argumentsIn(line)], env);
  }

  /** As `webidlc`, but in this process, which is many times quicker. For all that does not depend on the process. */
  async command(line) {
    const { runCommand } = await import("./support/command.js");
    return runCommand(this.root, argumentsIn(line));
  }

  tsc(...args) {
    return tsc(this.root, args);
  }

  /** Starts the command for the rest of the test. `text` of the result grows with what it prints. */
  start(line) {
    const child = spawn(process.execPath, [command, ...line.split(" ")], { cwd: this.root, env: environment });
    onTestFinished(() => void child.kill());
    const log = { text: "" };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (log.text += chunk));
    return log;
  }

  remove() {
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A project that is removed when the running test ends. */
export function project(files) {
  const made = new Project(files);
  onTestFinished(() => made.remove());
  return made;
}

export const interfaceNamed = (name, members = "") => `[Exposed=*] interface ${name} { constructor(); ${members} };\n`;

export const patiently = { timeout: 60_000, interval: 50 };
