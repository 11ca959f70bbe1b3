enum Cap { "butt", "round", "square" };

dictionary Stroke {
  double width = 1;
  boolean dashed = false;
  DOMString colour = "black";
};

callback Mapper = long (long input);

[Exposed=Window]
interface Shape {
  readonly attribute long corners;
};

[Exposed=Window]
interface Box : Shape {
  constructor(long width, long height);
  attribute long width;
  attribute Cap cap;
  readonly attribute Box outermost;

  long area();
  long offset(long x, long y);
  double scale(double factor);
  octet tint([Clamp] octet level);
  unsigned long caption(DOMString text);
  unsigned long link(USVString address);
  boolean covers(Box other);
  long stroke(optional Stroke style = {});
  long place(Box anchor);
  long place(DOMString name);
  long place(long x, long y, optional long z = 0);
  long pad((Box or long or DOMString) amount);
  long total(sequence<long> values);
  long margins(record<DOMString, long> sides);
  long map(Mapper mapper, long value);
  sequence<long> edges();
  Box copy();
};

[Exposed=Window]
interface Row {
  constructor();
  readonly attribute unsigned long length;
  getter long item(unsigned long index);
  iterable<long>;
};
