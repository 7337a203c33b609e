import { matches, NUMBER, whole } from '../../values/lexical.js';
import { ANYTHING, valueExample, type ValueRule } from './rule.js';

const code = 'nonstandard-value';
const A_NUMBER = whole(NUMBER);

const numbersUpTo = (most: number): string => whole(String.raw`${NUMBER}([\s,]+${NUMBER}){0,${most - 1}}`);

/** The numbers of a shape, or none if it has anything else. */
function numbersOf(text: string): number[] {
  const parts = text.trim().split(/[\s,]+/);
  return parts.every((part) => matches(A_NUMBER, part)) ? parts.map(Number) : [];
}

function offTheGlobe(text: string): string | undefined {
  const numbers = numbersOf(text);
  if (numbers.length % 2 === 1) return 'has an odd count of numbers, but each point is a latitude and a longitude';
  // Larger numbers are metres on a projected map, which research data may name as its reference system.
  if (numbers.some((number) => Math.abs(number) > 360)) return undefined;
  const latitude = numbers.find((number, index) => index % 2 === 0 && Math.abs(number) > 90);
  return latitude === undefined
    ? undefined
    : `has the latitude ${latitude}, which is off the globe; give each latitude before its longitude`;
}

const UPSIDE_DOWN = 'has its northern corner first; give the south-west corner, and then the north-east one';

/** A box may cross the antimeridian, so only its latitudes have an order. */
function upsideDown(text: string): string | undefined {
  const [south = 0, , north = south] = numbersOf(text);
  return south > north ? UPSIDE_DOWN : undefined;
}

const OPEN = 'does not end at its first point; repeat that point at the end';

function leftOpen(text: string): string | undefined {
  const numbers = numbersOf(text);
  return numbers[0] === numbers.at(-2) && numbers[1] === numbers.at(-1) ? undefined : OPEN;
}

/** The rules for the points of a GeoShape. */
export const GEO_SHAPES: ValueRule[] = [
  {
    name: 'invalid-box',
    shapeName: 'box',
    description: '`box` is not two points.',
    code,
    on: ['box'],
    wrong: ANYTHING,
    unless: whole(String.raw`${NUMBER}([\s,]+${NUMBER}){3}`),
    says: 'is not two points, each a latitude and a longitude, such as "51.2 -0.5 51.7 0.3"',
    example: valueExample('GeoShape.box', '51.2 -0.5', '51.2 -0.5 51.7 0.3'),
  },
  {
    name: 'short-line',
    shapeName: 'line',
    description: '`line` has fewer than two points.',
    code,
    on: ['line'],
    wrong: numbersUpTo(3),
    says: 'has fewer than two points, each a latitude and a longitude',
    example: valueExample('GeoShape.line', '51.2 -0.5', '51.2 -0.5 51.7 0.3'),
  },
  {
    name: 'short-polygon',
    shapeName: 'polygon',
    description: '`polygon` has fewer than four points.',
    code,
    on: ['polygon'],
    wrong: numbersUpTo(7),
    says: 'has fewer than four points, each a latitude and a longitude; the last point repeats the first',
    example: valueExample('GeoShape.polygon', '0 0 0 1 1 1', '0 0 0 1 1 1 0 0'),
  },
  {
    name: 'shape-in-other-notation',
    description: '`line`, `polygon` or `circle` is in GeoJSON, WKT or another notation than plain numbers.',
    code,
    on: ['line', 'polygon', 'circle'],
    wrong: String.raw`[\[{(<;°]|^[^0-9]+$`,
    says: 'is not plain numbers; give each point as a latitude and a longitude, with spaces between them',
    example: valueExample('GeoShape.line', 'LINESTRING (-0.5 51.2, 0.3 51.7)', '51.2 -0.5 51.7 0.3'),
  },
  {
    name: 'impossible-point',
    description:
      'A point of a `box`, `line` or `polygon` lacks a number, or is off the globe, as when its longitude is first.',
    code,
    on: ['box', 'line', 'polygon'],
    wrong: '[0-9]',
    confirm: offTheGlobe,
    says: 'has a point that is not on the globe',
    example: valueExample('GeoShape.box', '-123.1 48.2 -122.4 49.0', '48.2 -123.1 49.0 -122.4'),
  },
  {
    name: 'upside-down-box',
    description: 'The first corner of a `box` lies north of the second.',
    code,
    on: ['box'],
    wrong: '[0-9]',
    confirm: upsideDown,
    says: UPSIDE_DOWN,
    example: valueExample('GeoShape.box', '51.7 -0.5 51.2 0.3', '51.2 -0.5 51.7 0.3'),
  },
  {
    name: 'circle-without-radius',
    description: '`circle` has fewer than three numbers.',
    code,
    on: ['circle'],
    wrong: numbersUpTo(2),
    says: 'is not a latitude, a longitude and a radius in metres',
    example: valueExample('GeoShape.circle', '51.2 -0.5', '51.2 -0.5 800'),
  },
  {
    name: 'open-polygon',
    description: 'The last point of a `polygon` is not its first.',
    code,
    on: ['polygon'],
    wrong: '[0-9]',
    confirm: leftOpen,
    says: OPEN,
    example: valueExample('GeoShape.polygon', '0 0 0 1 1 1 1 0', '0 0 0 1 1 1 1 0 0 0'),
  },
];
