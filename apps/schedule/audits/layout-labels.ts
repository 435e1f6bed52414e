import type { LayoutItem } from '#contracts';
import type { LAYOUT_OPTIONS } from '#rules/audits';
import { fold } from '#sheets';

type LayoutLabel = LayoutItem | keyof typeof LAYOUT_OPTIONS;

// Stems in English, Spanish, Catalan, Italian, French and German, without accents.
const CLAY = /clay|target|\bplato|\bplat\b|piattell|plateau|scheibe/;
const PIVOT = /pivot|\beje\b|\beix\b|perno|\baxe\b|drehpunkt|drehachse/;
const PIT = /\bpit\b|trench|bunker|fos+[oae]|graben/;
const STATION = /station|puesto|\blloc|pedan|poste|\bstand|stande/;
const HEIGHT = /height|high|altura|alcada|altezza|hauteur|hohe/;
const BETWEEN = /gap|spacing|between|separaci|entre|distan|\btra\b|interasse|ecart|abstand|zwischen/;

/** The first entry whose patterns are all in a label names it. */
const LABELS: [LayoutLabel, ...RegExp[]][] = [
  ['existingRange', /existing|existent|esistente|existant|bestehend/],
  ['southernHemisphere', /southern|hemisferi\w* su[rd]|emisfero sud|hemisphere sud|sudhalbkugel|sudlich/],
  ['toleranceM', /toleran|tolleran/],
  ['facingDeg', /facing|bearing|orienta|azimut|ausrichtung|schussrichtung/],
  ['clockwiseArms', /^(?!.*(anti|counter|gegen)).*(clockwise|horari|orario|horaire|uhrzeiger)/],
  [
    'nextRangeM',
    /next|neighbo|adjacent|vecino|contigu|siguiente|\bvei\b|vicino|adiacente|voisin|nachbar|nachst/,
  ],
  ['clayMassG', CLAY, /mass|weight|masa|peso|\bpes\b|poids|gewicht/],
  ['clayDiameterMm', CLAY, /diamet|durchmesser/],
  ['clayHeightMm', CLAY, HEIGHT],
  ['pivotBehindM', PIVOT, /behind|back|edge|tras|borde|darrere|vora|dietro|bordo|derriere|recul|hinter/],
  ['pivotBelowM', PIVOT, /below|depth|under|bajo|profund|sota|sotto|profond|sous|unter|tiefe/],
  ['barrierM', /barrier|barrer|fence|valla|tanca|transenna|absperrung/],
  ['pathM', /path|walkway|camino|pasillo|\bcami\b|passadis|camminamento|sentiero|chemin|allee|weg\b/],
  ['waitingPlaceM', /wait|espera|attesa|attente|warte/],
  ['roofLevelM', /level|nivel|livello|niveau/],
  [
    'stationSizeM',
    STATION,
    /side|size|width|square|lado|tamano|costat|mida|lato|dimension|cote|taille|seite|grosse/,
  ],
  [
    'stationDistanceM',
    STATION,
    /behind|distance|edge|tras|distancia|darrere|dietro|distanza|derriere|hinter|entfernung/,
  ],
  ['pitLengthM', PIT, /length|long|larg[oa]\b|llarg|lunghezza|lange/],
  ['pitHeightM', PIT, HEIGHT],
  ['pitDepthM', PIT, /depth|deep|width|fondo|fons|anch|ampl|larghezza|profond|largeur|tiefe|breite/],
  ['centreGapM', /centr|center|mittl|mittel/, BETWEEN],
  ['centreGapM', /(between|entre|tra|zwischen) (\w+ )?(group|grup)|gruppenabstand/],
  ['launcherGapM', BETWEEN, /gap|launcher|machine|group|grup|maquin|macchin|lanceur|maschine|\d \d/],
];

export function labelOf(typed: string): LayoutLabel | undefined {
  const label = fold(typed.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
  return LABELS.find(([, ...patterns]) => patterns.every((pattern) => pattern.test(label)))?.[0];
}
