// That the scaffold compiles is tested with the output that it is for.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { project } from "../project.js";
import { bindingsIn, complaintsIn, scaffoldFor, typeScriptProject } from "./tsc.js";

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
