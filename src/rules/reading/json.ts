// The faults of JSON and YAML as text, before any of it means something.
import { declareRules, type Example } from '../../model/rule.js';
import { PLAIN_THING, thing } from './sources.js';

const json = (wrong: string, right = PLAIN_THING): Example => ({ wrong, right, options: { format: 'jsonld' } });
const members = (wrong: string, right = '"name": "Lamp"'): Example => json(thing(wrong), thing(right));

function yaml(wrong: string, right = 'name: Lamp'): Example {
  const head = '"@context": https://schema.org\n"@type": Thing\n';
  return { wrong: head + wrong, right: head + right, options: { format: 'yamlld' } };
}

/** The rules of JSON's syntax. */
export const JSON_RULES = declareRules({
  'malformed-json': {
    code: 'invalid-syntax',
    description: 'The JSON is so broken that its meaning is not clear, and its data was not checked.',
    example: members('"name" "Lamp"'),
  },
  'empty-json': {
    code: 'invalid-syntax',
    description: 'A JSON-LD script or file has nothing in it.',
    example: {
      wrong: '<script type="application/ld+json"></script>',
      right: `<script type="application/ld+json">${PLAIN_THING}</script>`,
    },
  },
  'json-extra-comma': {
    code: 'invalid-syntax',
    description: 'A comma in JSON has no value after it, or none before it.',
    example: members('"name": "Lamp",'),
    safeIf: ['only-reading'],
  },
  'json-missing-comma': {
    code: 'invalid-syntax',
    description: 'Two members or items in JSON have no comma between them.',
    example: members('"name": "Lamp" "alternateName": "Light"', '"name": "Lamp", "alternateName": "Light"'),
    safeIf: ['only-reading'],
  },
  'json-missing-bracket': {
    code: 'invalid-syntax',
    description: 'The JSON ends without its closing bracket. The fix is a guess, since more may have been cut off.',
    example: json(PLAIN_THING.slice(0, -1)),
  },
  'json-missing-value': {
    code: 'invalid-syntax',
    description: 'A key in JSON has no value after its colon.',
    example: members('"name": '),
  },
  'json-several-values': {
    code: 'invalid-syntax',
    description: 'Several JSON values follow each other with no array around them.',
    example: json(`${PLAIN_THING}\n${thing('"name": "Desk"')}`, `[${PLAIN_THING},\n${thing('"name": "Desk"')}]`),
    safeIf: ['only-reading'],
  },
  'json-trailing-text': {
    code: 'invalid-syntax',
    description: 'Text follows the JSON value. The fix removes only semicolons and commas.',
    example: json(`${PLAIN_THING};`),
    safeIf: ['only-reading'],
  },
  'json-wrapper': {
    code: 'invalid-syntax',
    description: 'The JSON is wrapped in a CDATA section or an HTML comment.',
    example: json(`<![CDATA[${PLAIN_THING}]]>`),
    safeIf: ['only-reading'],
  },
  'json-comment': {
    code: 'invalid-syntax',
    description: "The JSON has a comment. The fix is unsafe, since it deletes the author's own text.",
    example: members('/* In stock */ "name": "Lamp"'),
  },
  'json-invisible-character': {
    code: 'invalid-syntax',
    description: 'A no-break space or another invisible character stands between the values of JSON.',
    example: members('"name":\u00a0"Lamp"'),
    safeIf: ['only-reading'],
  },
  'json-wrong-quotes': {
    code: 'invalid-syntax',
    description: 'A JSON string is in single or curly quotation marks.',
    example: members(`"name": 'Lamp'`),
    safeIf: ['only-reading'],
  },
  'json-unquoted-key': {
    code: 'invalid-syntax',
    description: 'A key in JSON has no quotation marks.',
    example: members('name: "Lamp"'),
    safeIf: ['only-reading'],
  },
  'json-unquoted-text': {
    code: 'invalid-syntax',
    description:
      "Text in JSON has no quotation marks. The fix is a guess, since the word may be a template's variable.",
    example: members('"name": Lamp'),
  },
  'json-foreign-literal': {
    code: 'invalid-syntax',
    description: "JSON has another language's word for `true`, `false` or `null`, such as `None`.",
    example: members('"name": "Lamp", "image": None', '"name": "Lamp", "image": null'),
    safeIf: ['same-code'],
  },
  'json-unescaped-quote': {
    code: 'invalid-syntax',
    description: 'A quotation mark inside a JSON string has no backslash before it.',
    example: members('"name": "The "Sun" lamp"', String.raw`"name": "The \"Sun\" lamp"`),
  },
  'json-control-character': {
    code: 'invalid-syntax',
    description: 'A JSON string holds a line break, a tab or another control character that is not escaped.',
    example: members('"description": "A lamp.\nFor the desk."', String.raw`"description": "A lamp.\nFor the desk."`),
    safeIf: ['only-reading'],
  },
  'json-invalid-escape': {
    code: 'invalid-syntax',
    description: 'A backslash in a JSON string begins no escape that JSON has.',
    example: members(String.raw`"name": "Ada\'s lamp"`, `"name": "Ada's lamp"`),
  },
  'json-html-escaped': {
    code: 'invalid-syntax',
    description: 'The JSON has been escaped as HTML, with `&quot;` for its quotation marks.',
    example: json(PLAIN_THING.replaceAll('"', '&quot;')),
    safeIf: ['only-reading'],
  },
  'repeated-key': {
    code: 'duplicate-key',
    description: 'An object in JSON or YAML has the same key twice, so its first value is lost.',
    example: members('"name": "Lamp", "name": "Light"', '"name": ["Lamp", "Light"]'),
  },
  'circular-object': {
    code: 'invalid-syntax',
    description: 'A JavaScript object contains itself, or a YAML alias lies inside its own anchor.',
    example: yaml('subjectOf: &book\n  "@type": Book\n  hasPart: *book', 'subjectOf:\n  "@type": Book\n  name: Lamps'),
  },
});

/** The name of a rule of JSON's syntax. */
export type JsonRule = keyof typeof JSON_RULES;

/** The rules of YAML's syntax. */
export const YAML_RULES = declareRules({
  'malformed-yaml': {
    code: 'invalid-syntax',
    description: 'The YAML does not parse, or has an alias with no anchor before it.',
    example: yaml('name: [Lamp'),
  },
  'yaml-unquoted-keyword': {
    code: 'invalid-syntax',
    description: 'A keyword such as `@id` has no quotation marks, which YAML needs before `@`.',
    example: yaml('@id: "#lamp"\nname: Lamp', '"@id": "#lamp"\nname: Lamp'),
  },
  'yaml-beyond-json': {
    code: 'invalid-syntax',
    description: 'The YAML has what JSON cannot state: a key that is a list or a map, or a number such as `.inf`.',
    example: yaml('name: .inf'),
  },
});
