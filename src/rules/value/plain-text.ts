// Which values are plain text, in which markup and template syntax are faults, and which hold HTML or code by convention.
import { RDF } from '../../model/namespaces.js';
import { takesText, type ValueRule } from './rule.js';

const HOLDS_HTML = `articleBody mainContentOfPage backstory commentText answerExplanation releaseNotes
  responsibilities qualifications skills jobBenefits benefits incentiveCompensation incentives employerOverview
  educationRequirements experienceRequirements`.split(/\s+/);
const HOLDS_MARKUP = new Set([...HOLDS_HTML, 'cssSelector', 'xpath', 'valuePattern', 'mathExpression', 'smiles']);

/** The properties that hold HTML, on some types at least. */
export const MAY_HOLD_HTML = [...HOLDS_HTML, 'description', 'text'];

/** The part of a rule that holds for plain text alone. */
export const IN_PLAIN_TEXT = {
  on: (name, range) => takesText(name, range) && !HOLDS_MARKUP.has(name),
  exceptOn: {
    description: ['JobPosting'],
    // Questions and answers are comments, and forum posts are articles.
    text: ['Comment', 'Article', 'WebPage', 'Message', 'SoftwareSourceCode', 'TextObject', 'WebContent'],
  },
  exceptTypes: [`${RDF}HTML`, `${RDF}XMLLiteral`],
} satisfies Partial<ValueRule>;
