enum Fill { "solid", "none" };

dictionary Style {
  Fill fill = "solid";
  required [Clamp] octet alpha;
};

callback Visitor = boolean (Shape shape);

[Exposed=Window]
interface Shape {
  const unsigned short CIRCLE = 1;
  attribute Fill fill;
  [Default] object toJSON();
};

[Exposed=Window]
interface Group : Shape {
  constructor(Style style);
  readonly attribute unsigned long length;
  getter Shape? item(unsigned long index);
  undefined add((Shape or DOMString)... parts);
  undefined move(double x, double y);
  undefined move(sequence<Shape> beside);
  [SecureContext] Promise<sequence<Shape>> find(Visitor visitor);
};
