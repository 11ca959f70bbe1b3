// That the scaffold compiles is tested with the output that it is for.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { bindingsIn, complaints, complaintsIn, fixture, scaffoldFor, typeScriptProject } from "./tsc.js";

const idl = `
  dictionary ShapeInit { DOMString label = ""; };
  dictionary CircleInit : ShapeInit { double radius = 1; };
  [Exposed=*] interface Shape {
    constructor(DOMString kind, optional ShapeInit init = {});
    readonly attribute DOMString label;
    Promise<sequence<double>> measure();
  };
  [Exposed=*] interface Circle : Shape {
    constructor(DOMString kind, optional CircleInit options = {});
    static Circle unit();
    attribute double radius;
    undefined move(double x, double y);
    undefined move(Shape target);
  };
  [Exposed=*] interface Square : Shape { constructor(double side); };
  [Exposed=*] namespace Shapes { long count(); };`;

test("a class reads as one would write it", () => {
  const files = new Map(scaffoldFor("api", idl));
  expect(files.get("api-scaffold/Circle.ts")).toBe(`import type { Impl } from "../api/index.js";
import { ShapeImpl } from "./Shape.js";

export class CircleImpl extends ShapeImpl implements Impl.Circle {
  constructor(kind: string, options: Impl.CircleInit) {
    super(kind, options);
    // TODO: keep what the members need of the arguments.
  }

  get radius(): number {
    throw new Error("Circle.radius is not implemented yet");
  }

  set radius(value: number) {
    throw new Error("Circle.radius is not implemented yet");
  }

  static unit(): Impl.Circle {
    throw new Error("Circle.unit is not implemented yet");
  }

  move(xOrTarget: number | Impl.Shape, y?: number): void {
    throw new Error("Circle.move is not implemented yet");
  }
}
`);
  expect(files.get("api-scaffold/Shape.ts")).toContain("measure(): Promise<readonly number[]> {");
  expect(files.get("api-scaffold/Square.ts")).toContain("// TODO: pass kind, init.");
});

test("it installs, and each member throws until it is filled in", async () => {
  const files = new Map([...(await bindingsIn("api", idl, { emit: "esm" })), ...scaffoldFor("api", idl)]);
  const shape = files.get("api-scaffold/Shape.ts");
  files.set("api-scaffold/Shape.ts", shape.replace(/throw .*Shape\.label.*/, 'return "filled in";'));
  const folder = typeScriptProject(files, { noEmit: false });
  expect(complaintsIn(folder)).toBe("");

  const program = `await import(${JSON.stringify(pathToFileURL(join(folder, "api-scaffold/index.js")))});
    const circle = new Circle("round");
    const uses = [
      () => new Square(1).label, () => circle.radius, () => (circle.radius = 2), () => circle.move(1, 2),
      () => circle.measure(), () => Circle.unit(), () => Shapes.count(),
    ];
    for (const use of uses) console.log(await Promise.resolve().then(use).catch((error) => error.message));`;
  expect(project({ "main.mjs": program }).node("main.mjs").split("\n")).toEqual([
    "filled in",
    "Circle.radius is not implemented yet",
    "Circle.radius is not implemented yet",
    "Circle.move is not implemented yet",
    "Shape.measure is not implemented yet",
    "Circle.unit is not implemented yet",
    "Shapes.count is not implemented yet",
  ]);
});

const checkedJs = { allowJs: true, checkJs: true, noImplicitOverride: true, noUnusedLocals: true };

test("as JavaScript, it passes tsc through its JSDoc types, which catch mistakes", async () => {
  const cases = [
    ["api", fixture("api.webidl"), { emit: "esm", external: ["EventTarget", "Blob"] }],
    ["awkward", fixture("awkward.webidl"), { emit: "cjs" }],
    ["shapes", idl, { emit: "esm" }],
  ];
  const files = new Map([["awkward-scaffold/package.json", '{ "type": "commonjs" }']]);
  for (const each of cases)
    for (const file of [...(await bindingsIn(...each)), ...scaffoldFor(...each)]) files.set(...file);
  const circle = files.get("shapes-scaffold/Circle.js");
  files.set("shapes-scaffold/Circle.js", circle.replace(/throw .*Circle\.move.*/, "y.toFixed();"));
  expect(complaints(files, checkedJs).trim()).toMatch(
    /^shapes-scaffold\/Circle.js\S+ error \S+ 'y' is possibly 'undefined'.$/,
  );
});

test("it has only what must be implemented", () => {
  const reference = [
    {
      name: "host.idl",
      text: `[Exposed=*] interface Node {}; [Exposed=*] interface Element : Node {};
        [Exposed=*] interface Image : Element {}; [Exposed=*] interface Navigator {};`,
    },
  ];
  const text = `[Exposed=*] interface Device { Handle upload(Image image); };
    [Exposed=*] interface Handle {};
    [Exposed=*] namespace Usage { const long READ = 1; };
    partial interface Element { const long LAYER = 1; };
    partial interface Navigator { readonly attribute Device device; };`;
  const paths = scaffoldFor("api", text, { reference }).map(([path]) => path.split("/")[1]);
  expect(paths.toSorted()).toEqual(["Device.ts", "Handle.ts", "Navigator.ts", "index.ts"]);
});

test.each(["ts", "esm"])("with --emit %s, long lines are broken and still compile", async (emit) => {
  const names = Array.from({ length: 6 }, (_, index) => `AnInterfaceWithALongName${index}`);
  const union = `(${names.join(" or ")})`;
  const text = `${names.map((name) => `[Exposed=*] interface ${name} {};`).join("")}
    [Exposed=*] interface ${names[0]}Parent { constructor(${names.map((name) => `${name} a${name}`)}); };
    [Exposed=*] interface ${names[0]}Derived : ${names[0]}Parent {
      constructor(long size);
      attribute ${union}? either;
      Promise<sequence<${union}>> anOperationWithAnEvenLongerName(${names.map((name) => `${name} a${name}`)}, ${union}... rest);
    };`;
  const files = scaffoldFor("api", text, { emit });
  expect(files.flatMap(([, content]) => content.split("\n")).filter((line) => line.length > 100)).toEqual([]);
  expect(complaints([...(await bindingsIn("api", text, { emit: "esm" })), ...files], checkedJs)).toBe("");
});

test.each(["ts", "esm"])("with --emit %s, doc comments reach it as text", async (emit) => {
  const text = `/** A total. @typedef {Missing} Other */
    [Exposed=*] interface Counter {
      /**
       * Adds a step.
       * @param step How far to go.
       * @param other Nothing by this name.
       * @returns {Missing} The new total.
       * @private
       * @deprecated Count by hand.
       */
      long add(long step);
      /** @ts-expect-error */ readonly attribute long count;
    };`;
  const files = new Map(scaffoldFor("api", text, { emit }));
  const counter = files.get(`api-scaffold/Counter.${emit === "ts" ? "ts" : "js"}`);
  for (const part of [
    "A total.",
    "Adds a step.",
    " step How far to go.",
    "The new total.",
    "* @deprecated Count by hand.",
  ])
    expect(counter).toContain(part);
  expect(complaints([...(await bindingsIn("api", text, { emit: "esm" })), ...files], checkedJs)).toBe("");
});
