[Exposed=Window]
interface Thermostat {
  constructor(double celsius);
  attribute double celsius;
  undefined raise([EnforceRange] octet degrees);
};
