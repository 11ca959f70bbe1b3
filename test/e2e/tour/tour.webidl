// One of each construct whose bindings lean on the engine or on syntax that a transpiler may rewrite.

enum Shelf { "top", "bottom" };

dictionary Label {
  required DOMString text;
  [Clamp] octet size = 12;
  Shelf shelf = "top";
};

callback Visitor = DOMString (long index);

[Exposed=*] interface Item {
  constructor(optional DOMString name = "item");
  const long LIMIT = 3;
  attribute USVString name;
  static Item named(USVString name, optional boolean loud = false);
  undefined missing();
  stringifier;
  [Default] object toJSON();
};

[Exposed=*] interface Crate : Item {
  constructor();
  DOMString describe(long count);
  DOMString describe(sequence<double> weights, optional Label label);
  DOMString describe(Item item);
  DOMString join(DOMString separator, long... counts);
  DOMString visit(Visitor visitor);
  record<DOMString, long> copy(record<DOMString, long> counts);
  long measure((ArrayBuffer or Uint8Array) bytes);
  bigint twice(bigint value);
  Promise<long> weigh([EnforceRange] long extra);
  Promise<DOMString> drain(async_sequence<long> counts);
  undefined refuse();
  attribute ObservableArray<long> marks;
  attribute FrozenArray<DOMString> tags;
};

[Exposed=*] interface Row {
  constructor();
  readonly attribute unsigned long length;
  getter DOMString (unsigned long index);
  getter DOMString (DOMString name);
  iterable<DOMString>;
};

[Exposed=*] interface Pairs { constructor(); iterable<DOMString, long>; };
[Exposed=*] interface Stock { constructor(); maplike<DOMString, long>; };
[Exposed=*] interface Kinds { constructor(); setlike<DOMString>; };
[Exposed=*] interface Belt { constructor(); async_iterable<long>(optional long from = 0); };

[Exposed=*] namespace Scales { double sum(sequence<float> weights); };
