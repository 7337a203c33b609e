import { createValidator, type Report } from '../../../src/index.js';
import { PROFILES } from '../../../src/model/options.js';

const validators = new Map(PROFILES.map((name) => [name, createValidator({ profiles: [name], today: '2030-06-01' })]));

/** The report of a document under one profile. An object is given the schema.org context. */
export async function reportOf(profile, input, options?): Promise<Report> {
  const document = typeof input === 'string' ? input : { '@context': 'https://schema.org', ...input };
  return (await validators.get(profile)!).validate(document, options);
}

/** Each message as its severity and its rule, or as its code where it is not a profile's. Sorted. */
export function outline({ messages }: Report): string[] {
  const ruleOf = ({ shape, message }) => shape?.replace(/.*:/, '') ?? /, (.*?):/.exec(message)![1];
  return messages.map((each) => (each.rule.includes('/') ? `${each.severity} ${ruleOf(each)}` : each.code)).sort();
}

/** The name of each feature, with "!" before those that are not eligible. Sorted. */
export const featuresOf = ({ features }: Report): string[] =>
  features!.map(({ feature, eligible }) => (eligible ? feature : `!${feature}`)).sort();
