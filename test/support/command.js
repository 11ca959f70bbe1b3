import { run } from "@webidlc/compiler";
import { vi } from "vitest";

/** Runs the command in this process, as if started in the folder with its output piped. One may run at a time. */
export async function runCommand(folder, args) {
  const printed = { stdout: "", stderr: "" };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((text) => Boolean((printed[name] += text))),
  );
  const previous = process.cwd();
  process.chdir(folder);
  vi.stubEnv("FORCE_COLOR", undefined);
  try {
    const status = await run(args);
    return { status, ...printed };
  } finally {
    vi.unstubAllEnvs();
    process.chdir(previous);
    for (const spy of spies) spy.mockRestore();
  }
}
