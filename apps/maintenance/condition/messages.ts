import type { ConditionTrend, TrendSignal } from '#contracts';
import { fill, phrases, type Language, type Phrase } from '#language';
import { causeOf, type Trend } from '#mechanics/condition';

const ONE: Record<TrendSignal, Phrase> = phrases({
  cockingMs: {
    en: 'Cocking takes {percent} % longer than it did. Measure the supply at the motor, then check the gearbox.',
    es: 'El armado tarda un {percent} % más que antes. Mida la tensión en el motor y revise el reductor.',
    it: 'Il riarmo dura il {percent} % più di prima. Misura la tensione al motore, poi controlla il riduttore.',
  },
  currentA: {
    en: 'The motor draws {percent} % more current than it did. Look for a worn gearbox or a dry bearing.',
    es: 'El motor consume un {percent} % más que antes. Busque un reductor gastado o un rodamiento seco.',
    it: 'Il motore assorbe il {percent} % in più di prima. Cerca un riduttore usurato o un cuscinetto secco.',
  },
  speedMps: {
    en: 'Targets leave {percent} % slower than they did. The spring is probably tiring: check it.',
    es: 'Los platos salen un {percent} % más lentos que antes. Es probable que el muelle esté cediendo: revíselo.',
    it: 'I piattelli escono il {percent} % più lenti di prima. La molla sta probabilmente cedendo: controllala.',
  },
  broken: {
    en: 'About {percent} % of its clays break, more than on the others. Check the arm rubber, the plate and the arm clearance.',
    es: 'Rompe cerca del {percent} % de los platos, más que las demás. Revise la goma del brazo, la placa y la holgura.',
    it: 'Rompe circa il {percent} % dei piattelli, più delle altre. Controlla la gomma del braccio, la piastra e il gioco.',
  },
  missed: {
    en: 'It misses about {percent} % of its releases. Check the trigger actuator and its wiring.',
    es: 'Falla cerca del {percent} % de los lanzamientos. Revise el actuador de disparo y su cableado.',
    it: "Manca circa il {percent} % degli sganci. Controlla l'attuatore di sgancio e i suoi cavi.",
  },
});

const ALL: Record<TrendSignal, Phrase> = phrases({
  cockingMs: {
    en: "Most launchers take {percent} % longer to cock. Check the pit's power supply.",
    es: 'La mayoría de las máquinas tarda un {percent} % más en armar. Revise la alimentación del foso.',
    it: "La maggior parte delle macchine impiega il {percent} % in più a riarmare. Controlla l'alimentazione della fossa.",
  },
  currentA: {
    en: "Most motors draw {percent} % more current. Check the pit's power supply; cold grease does the same.",
    es: 'La mayoría de los motores consume un {percent} % más. Revise la alimentación del foso; la grasa fría hace lo mismo.',
    it: "La maggior parte dei motori assorbe il {percent} % in più. Controlla l'alimentazione della fossa; il grasso freddo fa lo stesso.",
  },
  speedMps: {
    en: 'Most launchers throw {percent} % slower. Check for heavier clays; cold does the same.',
    es: 'La mayoría de las máquinas lanza un {percent} % más lento. Compruebe si los platos pesan más; el frío hace lo mismo.',
    it: 'La maggior parte delle macchine lancia il {percent} % più piano. Verifica se i piattelli pesano di più; il freddo fa lo stesso.',
  },
  broken: {
    en: 'Most launchers break about {percent} % of their clays, so suspect the clays. Try another pallet.',
    es: 'La mayoría de las máquinas rompe cerca del {percent} % de los platos: sospeche de los platos. Pruebe otro palé.',
    it: 'La maggior parte delle macchine rompe circa il {percent} % dei piattelli: sospetta dei piattelli. Prova un altro bancale.',
  },
  missed: {
    en: 'Most launchers miss about {percent} % of their releases. Check the controller and the cables to the pit.',
    es: 'La mayoría de las máquinas falla cerca del {percent} % de los lanzamientos. Revise el controlador y los cables del foso.',
    it: 'La maggior parte delle macchine manca circa il {percent} % degli sganci. Controlla la centralina e i cavi della fossa.',
  },
});

const text = phrases({
  at: {
    en: 'Launcher {launcher}: {finding}',
    es: 'Máquina {launcher}: {finding}',
    it: 'Macchina {launcher}: {finding}',
  },
  short: {
    en: 'Targets fall {m} m short, as computed. Check the spring.',
    es: 'Los platos caen {m} m cortos, según el cálculo. Revise el muelle.',
    it: 'I piattelli cadono {m} m corti, secondo il calcolo. Controlla la molla.',
  },
  long: {
    en: "Targets carry {m} m long, as computed. Check the spring's tension.",
    es: 'Los platos caen {m} m largos, según el cálculo. Revise la tensión del muelle.',
    it: 'I piattelli cadono {m} m lunghi, secondo il calcolo. Controlla la tensione della molla.',
  },
});

const oneDecimal = (value: number): number => Math.round(value * 10) / 10;

/** Without the launcher's number, since a work order follows its machine. */
export const findingOf = ({ launcher, signal, size }: Trend): Phrase =>
  fill((launcher === null ? ALL : ONE)[signal], { percent: oneDecimal(size * 100) });

export const messageOf = (trend: Trend): Phrase =>
  trend.launcher === null
    ? findingOf(trend)
    : fill(text.at, { launcher: trend.launcher, finding: findingOf(trend) });

export const driftFinding = (carryErrorM: number): Phrase =>
  fill(carryErrorM < 0 ? text.short : text.long, { m: oneDecimal(Math.abs(carryErrorM)) });

export const shownTrend = (trend: Trend, language: Language): ConditionTrend => ({
  launcher: trend.launcher,
  signal: trend.signal,
  cause: causeOf(trend),
  message: messageOf(trend)[language],
});
