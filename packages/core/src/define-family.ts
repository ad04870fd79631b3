import { InputError } from "./errors.js";
import { nearestName } from "./nearest-name.js";
import type { Family, Method, Parameter, Settings } from "./plugin.js";

/** Settings from a command line arrive as text, so text is read as the parameter's type. */
function readSetting(field: string, value: unknown, parameter: Parameter): number | string | boolean {
  if (typeof parameter.default === "boolean") {
    if (String(value) !== "true" && String(value) !== "false") throw new InputError(field, value, "give true or false");
    return String(value) === "true";
  }
  if (typeof parameter.default === "string") {
    if (parameter.choices?.includes(String(value)) === false) {
      throw new InputError(field, value, `give one of ${parameter.choices.join(", ")}`);
    }
    return String(value);
  }
  const number = value === "" ? Number.NaN : Number(value);
  const { min = -Number.MAX_VALUE, max = Number.MAX_VALUE, integer } = parameter;
  if (number >= min && number <= max && (!integer || Number.isInteger(number))) return number;
  const range = `${parameter.min === undefined ? "" : ` from ${min}`}${parameter.max === undefined ? "" : ` up to ${max}`}`;
  throw new InputError(field, value, `give a ${integer ? "whole " : ""}number${range}`);
}

/** Makes a method with parameters. `create` receives them checked, with the defaults filled in. */
export function defineFamily<const P extends Record<string, Parameter>, M extends Method>(family: {
  readonly name: string;
  readonly description: string;
  readonly parameters: P;
  create(settings: Settings<P>, lookup: (name: string) => Method): M;
}): Family<P, M> {
  const { name, description, parameters } = family;
  const names = Object.keys(parameters);
  for (const key of names) {
    if (["number", "string", "boolean"].includes(typeof parameters[key]?.default)) continue;
    throw new InputError(`${name}'s parameter ${key}`, parameters[key], "give { description, default }");
  }
  const noLookup = (other: string): Method => {
    throw new InputError(name, other, "pass a function that finds a method by its name, or use a lab");
  };
  return {
    kind: "family",
    name,
    description,
    parameters,
    create(given = {}, lookup = noLookup): M {
      const settings = Object.fromEntries(names.map((key) => [key, parameters[key].default]));
      for (const [key, value] of Object.entries(given)) {
        if (!names.includes(key)) {
          const near = nearestName(key, names);
          throw new InputError(`${name}'s parameter`, key, near ? `did you mean ${near}?` : `use ${names.join(", ")}`);
        }
        if (value !== undefined) settings[key] = readSetting(`${name}:${key}`, value, parameters[key]);
      }
      return family.create(settings as Settings<P>, lookup);
    },
  };
}
