// The types of what our own attributes add.
import { expect, test } from "vitest";
import { bindingsIn, complaints, scaffoldFor } from "../types/tsc.js";

const idl = `
[Exposed=*, NamespaceObject] namespace shop {};
[Exposed=*, NamespaceObject=shop] namespace stock {};
[PropertyOnly] callback interface Visitor { long visit(); };
[Exposed=*, LegacyNamespace=stock, ArrayClass, CustomDefine, CustomPrototype=(Get, Put, Define), CustomUnwrap]
interface Shelf {
  constructor();
  getter DOMString item(unsigned long index);
  readonly attribute unsigned long length;
  [Deletable] attribute DOMString label;
  undefined walk(Visitor visitor);
  undefined move(Shelf to);
  undefined move(sequence<Shelf?> to);
};
[Exposed=*, CopyInheritedPrototype] interface TopShelf : Shelf { long find(); iterable<DOMString>; };`;

const program = `import { type Globals, install, type Realm } from "./shop/index.js";
declare const globals: Globals;
const shelf = new globals.shop.stock.Shelf();
export const lengths: number[] = shelf.map((item) => item.length);
shelf.walk({ visit: () => 1 });
// @ts-expect-error
shelf.walk(() => 1);
// @ts-expect-error
void globals.stock;

class Shelf {
  length = 0;
  label = "";
  item = (): string => "";
  walk(): void {}
  move(): void {}
  $define = (key: string, descriptor: PropertyDescriptor): boolean | undefined => key === "a" && descriptor.writable;
  static $prototypeGet = (key: string): unknown => key;
  static $unwrap = (value: unknown, realm: Realm): Shelf | undefined => (value === realm ? new Shelf() : undefined);
}
install(globalThis, { implementations: { Shelf } });
class Wrong extends Shelf {
  static $prototypePut = (key: number): boolean => key > 0;
}
// @ts-expect-error
install(globalThis, { implementations: { Shelf: Wrong } });`;

test("the bindings, the scaffold and a program that uses them pass tsc", async () => {
  const files = [...(await bindingsIn("shop", idl)), ["main.ts", program]];
  const pedantic = {
    noUnusedLocals: true,
    noPropertyAccessFromIndexSignature: true,
    isolatedDeclarations: true,
    declaration: true,
  };
  expect(complaints([...files, ...scaffoldFor("shop", idl)], pedantic)).toBe("");
});
