import settings from "settings" with { type: "json" };
import { show } from "./list.js";

// The bindings convert the string, and refuse what is out of range.
const thermostat = new Thermostat(settings.start);
thermostat.raise(2);
show(`${thermostat.celsius} °C`);

try {
  thermostat.raise(300);
} catch (error) {
  show(`raise(300) throws the page's TypeError: ${error instanceof TypeError}`);
}
