[Exposed=*]
interface Pixels {
  constructor();
  any put(sequence<[Clamp] octet> values);
};

[Exposed=*]
interface Pen {
  constructor();
  any draw(DOMString text);
  any draw(double width);
};
