import type { Phrase } from '#language';

export interface Column {
  /** How messages name it. These three are headings too. */
  name: Phrase;
  /** Other headings, separated by commas, the surest first. Case, accents, units and "No." do not count. */
  headings: string;
  optional?: boolean;
}

export const optional = (column: Column): Column => ({ ...column, optional: true });

const column = (en: string, es: string, it: string, headings: string): Column => ({
  name: { en, es, it },
  headings,
});

const DIRECTION = 'direction, dirección, direcció, direzione, richtung';

/** The columns that several kinds of file share, in English, Spanish, Italian, Catalan, French and German. */
export const COLUMNS = {
  launcher: column(
    'Launcher',
    'Máquina',
    'Macchina',
    'lanceur, maschine, wurfmaschine, machine, lanzador, lanzadora, lanzaplatos, llançador, llançadora, llançaplats, lanciapiattelli, lanciatore, appareil, werfer, thrower, trap',
  ),
  angle: column(
    'Angle',
    'Ángulo',
    'Angolo',
    `winkel, wurfwinkel, seitenwinkel, angolazione, ${DIRECTION}, wurfrichtung, azimuth`,
  ),
  /** Left or right, where a sheet keeps it apart from the angle. */
  side: column(
    'Side',
    'Lado',
    'Lato',
    `costat, côté, seite, sentido, sentit, sens, left right, l r, ${DIRECTION}`,
  ),
  height: column('Height', 'Altura', 'Altezza', 'alçada, alçària, hauteur, höhe, hoehe, wurfhöhe, flughöhe'),
  distance: column(
    'Distance',
    'Distancia',
    'Distanza',
    'weite, wurfweite, flugweite, entfernung, distanz, alcance, abast, gittata, portée, carry, dist',
  ),
  table: column(
    'Table',
    'Tabla',
    'Tabella',
    'taula, tableau, grille, tabelle, scheme, esquema, schema, wurfschema',
  ),
  round: column('Round', 'Serie', 'Serie', 'ronda, runde, durchgang, manche, tanda, series, tour'),
  squad: column('Squad', 'Escuadra', 'Batteria', 'esquadra, rotte, planche, escouade'),
  athlete: column(
    'Athlete',
    'Atleta',
    'Atleta',
    'athlet, shooter, tirador, tiradora, tiratore, tireur, schütze, schuetze, deportista, esportista, name, nombre, nom, nome, bib, dorsal, pettorale, dossard, startnummer',
  ),
  station: column(
    'Station',
    'Puesto',
    'Pedana',
    'lloc, poste, stand, estación, estació, postazione, stazione, post, posición, posició, posizione, position',
  ),
  result: column('Result', 'Resultado', 'Risultato', 'resultat, ergebnis, esito, outcome, score, treffer'),
  date: column('Date', 'Fecha', 'Data', 'datum, day, día, giorno, jour, tag'),
  note: column(
    'Note',
    'Nota',
    'Nota',
    'notes, notas, comment, comments, remarks, observaciones, observacions, remarque, bemerkung, notiz',
  ),
} satisfies Record<string, Column>;
