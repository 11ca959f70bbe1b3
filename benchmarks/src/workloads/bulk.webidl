[Exposed=Window]
interface Sink {
  constructor();
  unsigned long octets(sequence<[Clamp] octet> values);
  unsigned long floats(sequence<float> values);
};
