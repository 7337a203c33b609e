import { nearest } from '../model/nearest.js';
import { OptionError } from '../model/options.js';
import { listOf, quote } from '../model/phrases.js';

/** Throws `OptionError` for a value that an option cannot have. It is never asked about `undefined`. */
export type OptionCheck = (value: unknown, name: string) => void;

/** Every option of an interface, with its check. The type checker refuses a table that lacks one. */
export type OptionTable<Options> = Readonly<Record<keyof Options, OptionCheck>>;

/** The check of an option whose values are told by a test, and named as in "must be a string". */
export function mustBe(expected: string, accepts: (value: unknown) => boolean): OptionCheck {
  return (value, name) => {
    if (!accepts(value)) throw new OptionError(`The option "${name}" must be ${expected}.`);
  };
}

export const aString = mustBe('a string', (value) => typeof value === 'string');
export const aBoolean = mustBe('a boolean', (value) => typeof value === 'boolean');
export const aFunction = mustBe('a function', (value) => typeof value === 'function');
export const anObject = mustBe('an object', (value) => typeof value === 'object' && value !== null);
export const aCount = mustBe('a whole number above 0', (value) => Number.isSafeInteger(value) && (value as number) > 0);
/** For an option that takes any value, or that is checked where it is used. */
export const unchecked: OptionCheck = () => {};

function noSuch(what: string, name: string, known: readonly string[], meant: string | undefined): OptionError {
  const advice = meant ? `did you mean ${meant}?` : `use ${listOf(known, 'or', 30)}.`;
  return new OptionError(`There is no ${what} ${quote(name)}; ${advice}`);
}

/** Throws `OptionError` unless a value is one of some words. */
export function checkChoice(what: string, value: unknown, choices: readonly string[]): void {
  if (!choices.includes(value as string)) throw noSuch(what, String(value), choices, nearest(String(value), choices));
}

/**
 * Throws `OptionError` for an option that does not exist, since leaving it out in silence could pass bad data.
 * @param ofValidator For the options of a validator's call: those of the validator itself.
 */
export function checkNames(options: object, table: object, ofValidator: object = {}): void {
  if (typeof options !== 'object' || options === null) throw new OptionError('The options must be an object.');
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || Object.hasOwn(table, name)) continue;
    if (Object.hasOwn(ofValidator, name))
      throw new OptionError(`The option "${name}" goes to createValidator, not to one of its calls.`);
    const known = Object.keys(table);
    throw noSuch('option', name, known, nearest(name, known) ?? known.find((each) => each.startsWith(name)));
  }
}

/** Throws `OptionError` for the first option of a table whose value cannot be used. */
export function checkValues<Name extends string>(
  options: Partial<Record<NoInfer<Name>, unknown>>,
  table: Readonly<Record<Name, OptionCheck>>,
): void {
  for (const name in table) {
    const value = options[name];
    if (value !== undefined) table[name](value, name);
  }
}
