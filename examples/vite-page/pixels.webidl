[Exposed=Window]
interface Pixels {
  constructor();
  undefined put(sequence<[Clamp] octet> values);
  readonly attribute unsigned long total;
};
