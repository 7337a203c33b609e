import { catalogue, validate } from '../src/index.js';

/** A JSON-LD object with the schema.org context. */
export const block = (members) => ({ '@context': 'https://schema.org', ...members });

/** A note counts where its code is one of faults, and not where it is a profile's advice. */
const isFault = ({ code, severity }) =>
  severity !== 'info' || (catalogue[code].severity === 'warning' && !code.startsWith('profile-'));

/** The faults of an input, in source order. */
export async function findings(input, options?) {
  const { messages } = await validate(input, options);
  return messages.filter(isFault);
}

/** The codes of the faults of an input, in source order. */
export const codes = async (input, options?) => (await findings(input, options)).map(({ code }) => code);
