import type { Command } from 'commander';
import { angleInWords, disputeInWords, EDITIONS, findEdition, findTable, STANDINGS } from '#rules/tables';
import { columns, print } from '../output.ts';

const EDITION_IDS = EDITIONS.map(({ id }) => id).join(', ');

function listEditions(_options: object, command: Command): void {
  const editions = EDITIONS.map(({ id, standing, source, tables }) => ({
    edition: id,
    standing,
    source: source.en,
    tables: tables.map(({ name }) => name),
  }));
  print(command, { editions }, () =>
    columns([
      ['Edition', 'Standing', 'Tables'],
      ...editions.map(({ edition, standing, tables }) => [edition, STANDINGS[standing].en, tables.join(' ')]),
    ]),
  );
}

function showTable(id: string, number: string, _options: object, command: Command): void {
  const edition = findEdition(id);
  const { name, settings } = findTable(edition, number);
  const { standing, source } = edition;
  const disputed = edition.disputed.filter(({ table }) => table === name);
  const result = {
    edition: edition.id,
    table: name,
    standing,
    source: source.en,
    disputed,
    launchers: settings,
  };
  print(command, result, () =>
    [
      `${edition.name.en}, table ${name}`,
      `${STANDINGS[standing].en}. ${source.en}`,
      '',
      columns([
        ['Launcher', 'Angle', 'Height at 10 m', 'Distance'],
        ...settings.map(({ launcher, angleDeg, heightM, distanceM }) => [
          launcher,
          angleInWords(angleDeg).en,
          `${heightM.toFixed(2)} m`,
          `${distanceM} m`,
        ]),
      ]),
      ...disputed.map((cell) => `Disputed. ${disputeInWords(cell).en}`),
    ].join('\n'),
  );
}

export function addTableCommands(program: Command, _audit: Command): void {
  const schemes = program.command('schemes').description('the setting tables');
  schemes.command('list').description('list the editions and their tables').action(listEditions);
  schemes
    .command('show')
    .description("show one table's angles, heights and distances")
    .argument('<edition>', EDITION_IDS)
    .argument('<table>', 'its Roman or Arabic number')
    .action(showTable);
}
