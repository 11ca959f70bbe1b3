enum Heat { "warm", "boil" };

dictionary BrewOptions {
  Heat heat = "boil";
  required unsigned long cups;
};

callback BrewCallback = undefined (double celsius);

interface mixin Switchable {
  attribute boolean on;
};

[Exposed=Window]
interface Kettle {
  constructor(optional double litres = 1.5);
  readonly attribute double celsius;
};

[SecureContext]
partial interface Kettle {
  Promise<undefined> brew(BrewOptions options, optional BrewCallback progress);
};

Kettle includes Switchable;
