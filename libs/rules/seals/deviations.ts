import type { Setting, Tolerances } from '#contracts';
import { fill, type Phrase, phrases } from '#language';
import { amountInWords, type Measure, MEASURES, valueInWords } from '#rules/tables';

const text = phrases({
  deviation: {
    en: 'Launcher {launcher} {fault}: {measured} instead of {required} (± {tolerance}).',
    es: 'La máquina {launcher} {fault}: {measured} en vez de {required} (± {tolerance}).',
    it: 'La macchina {launcher} {fault}: {measured} invece di {required} (± {tolerance}).',
  },
  wrongSide: {
    en: 'throws to the wrong side',
    es: 'lanza al lado contrario',
    it: 'lancia dal lato sbagliato',
  },
  left: {
    en: 'throws {by} too far left',
    es: 'lanza {by} de más a la izquierda',
    it: 'lancia {by} troppo a sinistra',
  },
  right: {
    en: 'throws {by} too far right',
    es: 'lanza {by} de más a la derecha',
    it: 'lancia {by} troppo a destra',
  },
  low: { en: 'throws {by} too low', es: 'lanza {by} demasiado bajo', it: 'lancia {by} troppo basso' },
  high: { en: 'throws {by} too high', es: 'lanza {by} demasiado alto', it: 'lancia {by} troppo alto' },
  short: { en: 'throws {by} short', es: 'lanza {by} corto', it: 'lancia {by} corto' },
  long: { en: 'throws {by} long', es: 'lanza {by} largo', it: 'lancia {by} lungo' },
});

const FAULTS: Record<Measure, [below: Phrase, above: Phrase]> = {
  angleDeg: [text.left, text.right],
  heightM: [text.low, text.high],
  distanceM: [text.short, text.long],
};

/** 2.15 - 2 exceeds 0.15 in binary, yet a value at the limit passes. */
const ROUNDING = 1e-9;

export const measuresOutside = (measured: Setting, required: Setting, tolerances: Tolerances): Measure[] =>
  MEASURES.filter(
    (measure) => !(Math.abs(measured[measure] - required[measure]) <= tolerances[measure] + ROUNDING),
  );

/** Each value outside its tolerance, in words. None means that the launcher passes. */
export function deviationsOf(measured: Setting, required: Setting, tolerances: Tolerances): Phrase[] {
  return measuresOutside(measured, required, tolerances).map((measure) => {
    const error = measured[measure] - required[measure];
    const wrongSide = measure === 'angleDeg' && measured.angleDeg * required.angleDeg < 0;
    const fault = wrongSide ? text.wrongSide : FAULTS[measure][error < 0 ? 0 : 1];
    return fill(text.deviation, {
      launcher: required.launcher,
      fault: fill(fault, { by: amountInWords(measure, Math.abs(error)) }),
      measured: valueInWords(measure, measured[measure]),
      required: valueInWords(measure, required[measure]),
      tolerance: amountInWords(measure, tolerances[measure]),
    });
  });
}
