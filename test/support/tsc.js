// tsc in this process. Starting it and parsing its libraries take longer than checking most projects, and so happen once.
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const installed = fileURLToPath(new URL("../../node_modules/", import.meta.url));
const libraries = new Map();
let ts;

function hostFor(folder, options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  return Object.assign(host, {
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getCurrentDirectory: () => folder,
    getSourceFile(name, reading, ...rest) {
      if (!resolve(name).startsWith(installed)) return getSourceFile(name, reading, ...rest);
      const key = [name, reading.languageVersion, reading.impliedNodeFormat].join();
      if (!libraries.has(key)) libraries.set(key, getSourceFile(name, reading, ...rest));
      return libraries.get(key);
    },
  });
}

/** The files that the arguments name or, without arguments, the folder's tsconfig.json. */
function configFor(folder, args) {
  if (args.length > 0) {
    const config = ts.parseCommandLine(args);
    return { ...config, fileNames: config.fileNames.map((name) => join(folder, name)) };
  }
  return ts.getParsedCommandLineOfConfigFile(join(folder, "tsconfig.json"), undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(messageText);
    },
  });
}

/** What `tsc ...args` does in the folder. TypeScript's own libraries are taken to be right. */
export function tsc(folder, args = []) {
  ts ??= createRequire(import.meta.url)("typescript");
  const config = configFor(folder, args);
  const options = { skipDefaultLibCheck: true, ...config.options };
  const host = hostFor(folder, options);
  const program = ts.createProgram({
    rootNames: config.fileNames,
    options,
    host,
    configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
  });
  const diagnostics = [...ts.getPreEmitDiagnostics(program), ...(options.noEmit ? [] : program.emit().diagnostics)];
  return { status: diagnostics.length === 0 ? 0 : 2, stdout: ts.formatDiagnostics(diagnostics, host) };
}
