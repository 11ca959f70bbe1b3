[Exposed=*]
interface Bitmap {
  constructor(unsigned long width, unsigned long height);
  readonly attribute unsigned long width;
  readonly attribute unsigned long height;
  undefined putLevels(sequence<[Clamp] octet> levels);
  undefined plot(Path path, [Clamp] octet level);
  octet levelAt([EnforceRange] unsigned long x, [EnforceRange] unsigned long y);
};

[Exposed=*]
interface Path {
  constructor();
  undefined add(Path path);
  undefined add(sequence<float> coordinates);
};
