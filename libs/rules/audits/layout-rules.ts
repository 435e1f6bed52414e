import type { LayoutItem, RangeLayout } from '#contracts';
import { fill, type Phrase, phrases } from '#language';

/** For the figures that the rules give without a tolerance. It is Fossat's own, and a range can change it. */
export const HOUSE_TOLERANCE_M = 0.05;
/** A figure given as "about" draws advice beyond this share of it. */
const ABOUT = 0.1;

export const LAYOUT_OPTIONS = phrases({
  existingRange: { en: 'Existing range', es: 'Campo ya existente', it: 'Campo preesistente' },
  clockwiseArms: { en: 'Clockwise arms', es: 'Brazos de giro horario', it: 'Bracci in senso orario' },
  southernHemisphere: { en: 'Southern hemisphere', es: 'Hemisferio sur', it: 'Emisfero sud' },
  toleranceM: { en: 'House tolerance', es: 'Tolerancia propia', it: 'Tolleranza interna' },
});

const text = phrases({
  between: { en: '{min} to {max} {unit}', es: 'de {min} a {max} {unit}', it: 'da {min} a {max} {unit}' },
  atMost: { en: 'up to {max} {unit}', es: 'hasta {max} {unit}', it: 'fino a {max} {unit}' },
  atLeast: { en: 'at least {min} {unit}', es: 'al menos {min} {unit}', it: 'almeno {min} {unit}' },
  about: { en: 'about {example} {unit}', es: 'unos {example} {unit}', it: 'circa {example} {unit}' },
  exact: {
    en: '{example} {unit} (house tolerance ± {tolerance} {unit})',
    es: '{example} {unit} (tolerancia propia ± {tolerance} {unit})',
    it: '{example} {unit} (tolleranza interna ± {tolerance} {unit})',
  },
  north: {
    en: 'north to north-east, 0° to 45°',
    es: 'de norte a noreste, de 0° a 45°',
    it: 'da nord a nord-est, da 0° a 45°',
  },
  south: {
    en: 'south-east to south, 135° to 180°',
    es: 'de sureste a sur, de 135° a 180°',
    it: 'da sud-est a sud, da 135° a 180°',
  },
});

interface Rule {
  name: Phrase;
  unit: 'm' | 'mm' | 'g' | '°';
  /** A value that obeys it: for `exact` and `about`, the rule's own figure. */
  example: number;
  limits: [number, number] | 'exact' | 'about';
  /** The launchers at which it can be measured one by one. A gap runs `span` launchers to the right. */
  launchers?: number[];
  span?: number;
  optional?: true;
}

const EVERY = Array.from({ length: 15 }, (_, at) => at + 1);
const rule = (
  en: string,
  es: string,
  it: string,
  example: number,
  limits: Rule['limits'],
  rest: Partial<Rule> = {},
): Rule => ({
  name: { en, es, it },
  unit: 'm',
  example,
  limits,
  ...rest,
});

export const LAYOUT_RULES: Record<LayoutItem, Rule> = {
  launcherGapM: rule(
    'Gap between launchers',
    'Separación entre máquinas',
    'Distanza tra le macchine',
    1.05,
    [1, 1.1],
    { launchers: EVERY.filter((launcher) => launcher % 3 !== 0), span: 1 },
  ),
  centreGapM: rule(
    'Gap between centre launchers',
    'Separación entre máquinas centrales',
    'Distanza tra le macchine centrali',
    3.15,
    [3, 3.3],
    { launchers: [2, 5, 8, 11], span: 3 },
  ),
  pivotBelowM: rule(
    'Pivot below the roof top',
    'Eje bajo el techo',
    'Perno sotto il tetto',
    0.5,
    [0.4, 0.6],
    { launchers: EVERY },
  ),
  pivotBehindM: rule(
    'Pivot behind the front edge',
    'Eje tras el borde delantero',
    'Perno dietro il bordo anteriore',
    0.5,
    [0.4, 0.6],
    { launchers: EVERY },
  ),
  pitLengthM: rule('Pit length', 'Longitud del foso', 'Lunghezza della fossa', 20, 'about', {
    optional: true,
  }),
  pitDepthM: rule('Pit depth, front to back', 'Fondo del foso', 'Larghezza della fossa', 2, 'about', {
    optional: true,
  }),
  pitHeightM: rule('Pit height', 'Altura del foso', 'Altezza della fossa', 2.05, [2, 2.1]),
  roofLevelM: rule(
    'Roof level above the stations',
    'Nivel del techo sobre los puestos',
    'Livello del tetto sopra le pedane',
    0,
    'exact',
  ),
  stationDistanceM: rule(
    'Stations behind the front edge',
    'Puestos tras el borde delantero',
    'Pedane dietro il bordo anteriore',
    15,
    'exact',
  ),
  stationSizeM: rule('Side of a station', 'Lado de un puesto', 'Lato di una pedana', 1, 'exact'),
  waitingPlaceM: rule(
    'Waiting place behind station 1',
    'Lugar de espera tras el puesto 1',
    'Posto di attesa dietro la pedana 1',
    2,
    'about',
    { optional: true },
  ),
  pathM: rule(
    'Path behind the stations',
    'Camino tras los puestos',
    'Camminamento dietro le pedane',
    3.5,
    [3, 4],
  ),
  barrierM: rule(
    'Barrier behind the path',
    'Barrera tras el camino',
    'Barriera dietro il camminamento',
    8,
    [7, 10],
  ),
  nextRangeM: rule(
    'Next range, from launcher 15 to its launcher 1',
    'Campo vecino, de la máquina 15 a su máquina 1',
    'Campo vicino, dalla macchina 15 alla sua macchina 1',
    40,
    [35, Infinity],
    { optional: true },
  ),
  facingDeg: rule(
    'Facing, clockwise from north',
    'Orientación, desde el norte hacia el este',
    'Orientamento, da nord verso est',
    20,
    [0, 45],
    { unit: '°', optional: true },
  ),
  clayMassG: rule('Clay mass (DSB)', 'Masa del plato (DSB)', 'Massa del piattello (DSB)', 105, [100, 110], {
    unit: 'g',
    optional: true,
  }),
  clayDiameterMm: rule(
    'Clay diameter (DSB)',
    'Diámetro del plato (DSB)',
    'Diametro del piattello (DSB)',
    110,
    [109, 111],
    { unit: 'mm', optional: true },
  ),
  clayHeightMm: rule(
    'Clay height (DSB)',
    'Altura del plato (DSB)',
    'Altezza del piattello (DSB)',
    25.5,
    [25, 26],
    { unit: 'mm', optional: true },
  ),
};
export const LAYOUT_ITEMS = Object.keys(LAYOUT_RULES) as LayoutItem[];

export const toleranceOf = (layout: RangeLayout): number => layout.toleranceM ?? HOUSE_TOLERANCE_M;

/** The least and the most that a measurement may be on this range. Both are inside the rule. */
export function limitsOf(item: LayoutItem, launcher: number | null, layout: RangeLayout): [number, number] {
  const { limits, example } = LAYOUT_RULES[item];
  if (limits === 'exact') return [example - toleranceOf(layout), example + toleranceOf(layout)];
  if (limits === 'about') return [example * (1 - ABOUT), example * (1 + ABOUT)];
  if (item === 'launcherGapM' && layout.clockwiseArms && launcher !== null && launcher % 3 === 1)
    return [0.01, limits[1]];
  if (item === 'centreGapM' && layout.existingRange) return [limits[0], 6];
  return item === 'facingDeg' && layout.southernHemisphere ? [135, 180] : limits;
}

export function ruleInWords(item: LayoutItem, launcher: number | null, layout: RangeLayout): Phrase {
  const { limits, example, unit } = LAYOUT_RULES[item];
  if (item === 'facingDeg') return layout.southernHemisphere ? text.south : text.north;
  if (typeof limits === 'string')
    return fill(text[limits], { example, unit, tolerance: toleranceOf(layout) });
  const [min, max] = limitsOf(item, launcher, layout);
  if (min < limits[0]) return fill(text.atMost, { max, unit });
  return max === Infinity ? fill(text.atLeast, { min, unit }) : fill(text.between, { min, max, unit });
}
