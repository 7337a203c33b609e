// Writes clean data with several faults at once, fixes it, and reads the result with JSON.parse or parse5.
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'parse5';
import { chooser, TYPES } from './values.js';

/** A thing whose members each have the spellings of their key, and of each of their values. The first is the clean one. */
function thingOf(choose) {
  const type = choose.pick(Object.keys(TYPES));
  const members = Object.entries(TYPES[type]).map(([key, make]) => ({
    keys: choose.chance(0.15) ? [key, key[0].toUpperCase() + key.slice(1)] : [key],
    isList: key === 'keywords',
    values: Array.from({ length: key === 'keywords' ? 3 : 1 }, () =>
      make(choose).slice(0, choose.chance(0.6) ? undefined : 1),
    ),
  }));
  return { type, members };
}

function jsonOf({ type, members }, { chance, pick }) {
  const rate = pick([0, 0.03, 0.1, 0.25]);
  const maybe = (clean, ...faults) => (chance(rate) ? pick(faults) : clean);
  const gap = pick(['\n  ', ' ', '']);
  function string(text) {
    const inner = JSON.stringify(text).slice(1, -1);
    const bare = inner.replaceAll('\\"', '"');
    const faults = [`'${bare.replaceAll("'", "\\'")}'`, `'${bare}'`, `“${inner}”`, `"${bare}"`, `"${inner}`];
    return maybe(`"${inner}"`, ...faults, `"${inner}'`, `"${inner.replaceAll('\\"', '""')}"`);
  }
  const list = (items) =>
    items.map((item, at) => item + (at < items.length - 1 ? maybe(',', '', '', ',,') + gap : maybe('', ','))).join('');
  const written = members.map(({ keys, values, isList }) => {
    const items = values.map((each) => string(each.at(-1)));
    return `${maybe(string(keys.at(-1)), keys.at(-1))}:${maybe(' ', '\u00a0')}${isList ? `[${list(items)}]` : items[0]}`;
  });
  const json = `{${gap}${list(['"@context": "https://schema.org"', `"@type": "${type}"`, ...written])}${gap}}`;
  return maybe(
    json,
    `${json};`,
    `//<![CDATA[\n${json}\n//]]>`,
    json.replaceAll('&', '&amp;').replaceAll('"', '&quot;'),
  );
}

function membersOfJson(text) {
  try {
    return Object.entries(JSON.parse(text))
      .slice(2)
      .map(([key, value]) => [key, [value].flat()]);
  } catch {
    return undefined;
  }
}

const html = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

function microdataOf({ type, members }, { pick }) {
  const elements = members.flatMap(({ keys, values }) =>
    values.map((each) => {
      const [name, value] = [`itemprop="${keys.at(-1)}"`, html(each.at(-1))];
      return pick([
        `<meta ${name} content="${value}">`,
        `<span ${name}>${value}</span>`,
        `<b ${name} th:text="\${a}">${value}</b>`,
      ]);
    }),
  );
  return `<meta charset="utf-8"><div itemscope itemtype="https://schema.org/${type}">${elements.join('\n')}</div>`;
}

const elementsOf = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsOf(child)] : []));

function membersOfPage(text) {
  const members = [];
  for (const element of elementsOf(parse(text))) {
    const {
      itemprop,
      content,
      'th:text': code,
    } = Object.fromEntries(element.attrs.map(({ name, value }) => [name, value]));
    if (!itemprop) continue;
    if (members.at(-1)?.[0].toLowerCase() !== itemprop.toLowerCase()) members.push([itemprop, []]);
    members.at(-1)[1].push(code && content ? 'a pinned sample' : (content ?? element.childNodes[0].value));
  }
  return members;
}

/** `fixed` for the clean data, `left` where each value is clean or still has its fault, and `other` for anything else. */
function verdictOn(found, { members }) {
  const clean = members.map(({ keys, values }) => [keys[0], values.map(([first]) => first)]);
  if (isDeepStrictEqual(found, clean)) return 'fixed';
  const isLeft =
    found.length === members.length &&
    members.every(({ keys, values }, index) => {
      const [key, items] = found[index];
      return keys.includes(key) && items.length === values.length && values.every((all, at) => all.includes(items[at]));
    });
  return isLeft ? 'left' : 'other';
}

/** Spoils and fixes the document of one seed. */
export async function trial(validator, seed: number) {
  const choose = chooser(seed);
  const thing = thingOf(choose);
  const isPage = choose.chance(0.3);
  const given = (isPage ? microdataOf : jsonOf)(thing, choose);
  const { text } = await validator.fix(given, { format: isPage ? 'html' : 'jsonld' });
  const read = isPage ? membersOfPage : membersOfJson;
  const found = read(text);
  // Faults can cancel out into sound JSON that says something else, which no fix can know.
  const wasOther = read(given) && verdictOn(read(given), thing) === 'other';
  const verdict = found ? verdictOn(found, thing) : 'left';
  return { seed, given, text, verdict: wasOther ? 'left' : verdict };
}
