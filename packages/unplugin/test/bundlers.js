// Each bundler behind one interface: `build` bundles main.js into dist/main.mjs and gives `{ errors, warnings }` as
// texts; `watch` does so after every change, calling back with the errors, and gives a function that stops it.
// `extra` is more of the bundler's own options.

const pluginFor = async (name, options) => (await import(`webidlc/${name}`)).default(options);
const located = ({ message, loc }) => `${message}${loc ? ` at ${loc.line}:${loc.column}` : ""}`;

async function collect(run) {
  const warnings = [];
  try {
    await run((warning) => warnings.push(warning.message));
    return { errors: [], warnings };
  } catch (error) {
    return { errors: (error.errors ?? [error]).map(located), warnings };
  }
}

function follow(watcher, onBuild) {
  let errors = [];
  watcher.on("event", ({ code, error, result }) => {
    if (code === "START") errors = [];
    if (code === "ERROR") errors.push(error.message);
    if (code === "END") onBuild(errors);
    return result?.close();
  });
  return () => watcher.close();
}

function rollupLike(name) {
  const configure = async (here, options, extra) => ({
    ...extra,
    input: here.path("main.js"),
    plugins: [await pluginFor(name, options)],
    output: { dir: here.path("dist"), entryFileNames: "main.mjs" },
  });
  return {
    build: (here, options, extra) =>
      collect(async (onwarn) => {
        const config = await configure(here, options, extra);
        const bundle = await (await import(name))[name]({ ...config, onwarn });
        await bundle.write(config.output);
        await bundle.close();
      }),
    watch: async (here, options, onBuild) =>
      follow((await import(name)).watch(await configure(here, options)), onBuild),
  };
}

async function viteBuild(here, options, extra, watch) {
  return (await import("vite")).build({
    root: here.root,
    base: "./",
    configFile: false,
    logLevel: "silent",
    plugins: [await pluginFor("vite", options)],
    build: { watch, rolldownOptions: { input: "main.js", output: { entryFileNames: "main.mjs" }, ...extra } },
  });
}

const vite = {
  build: (here, options, extra) => collect((onwarn) => viteBuild(here, options, { ...extra, onwarn })),
  watch: async (here, options, onBuild) => follow(await viteBuild(here, options, undefined, {}), onBuild),
};

async function esbuildContext(here, options, onEnd, extra) {
  const textOf = ({ text, location: at }) => `${at?.file}:${at?.line}:${at?.column + 1}: ${text}`;
  const observer = {
    name: "observer",
    setup: (build) =>
      build.onEnd(({ errors, warnings }) => void onEnd({ errors: errors.map(textOf), warnings: warnings.map(textOf) })),
  };
  return (await import("esbuild")).context({
    absWorkingDir: here.root,
    entryPoints: ["main.js"],
    outfile: "dist/main.mjs",
    bundle: true,
    format: "esm",
    logLevel: "silent",
    plugins: [await pluginFor("esbuild", options), observer],
    ...extra,
  });
}

const esbuild = {
  async build(here, options, extra) {
    let result;
    const context = await esbuildContext(here, options, (ended) => (result = ended), extra);
    await context.rebuild().catch(() => "The observer has the errors.");
    await context.dispose();
    return result;
  },
  async watch(here, options, onBuild) {
    const context = await esbuildContext(here, options, ({ errors }) => onBuild(errors));
    await context.watch();
    return () => context.dispose();
  },
};

function webpackLike(name, from) {
  const compilerFor = async (here, options, extra) =>
    (await import(from)).default({
      mode: "production",
      context: here.root,
      entry: "./main.js",
      target: "es2022",
      experiments: { outputModule: true },
      output: { path: here.path("dist"), filename: "main.mjs", module: true, chunkFormat: "module" },
      optimization: { minimize: false },
      performance: false,
      plugins: [await pluginFor(name, options)],
      ...extra,
    });
  const messagesOf = (stats) => {
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    return { errors: errors.map(({ message }) => message), warnings: warnings.map(({ message }) => message) };
  };
  return {
    async build(here, options, extra) {
      const compiler = await compilerFor(here, options, extra);
      const stats = await new Promise((resolve, reject) =>
        compiler.run((error, done) => (error ? reject(error) : resolve(done))),
      );
      const messages = messagesOf(stats);
      await new Promise((resolve) => compiler.close(resolve));
      return messages;
    },
    async watch(here, options, onBuild) {
      const compiler = await compilerFor(here, options);
      const watching = compiler.watch({}, (error, stats) =>
        onBuild(error ? [error.message] : messagesOf(stats).errors),
      );
      return () => new Promise((resolve) => watching.close(resolve));
    },
  };
}

export const bundlers = {
  vite,
  rollup: rollupLike("rollup"),
  rolldown: rollupLike("rolldown"),
  esbuild,
  webpack: webpackLike("webpack", "webpack"),
  rspack: webpackLike("rspack", "@rspack/core"),
};
