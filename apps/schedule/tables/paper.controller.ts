import { Controller } from '@nestjs/common';
import { Ctx, Payload } from '@nestjs/microservices';
import { OnRoute, Work } from '#bus';
import type { Download, Input } from '#contracts';
import { findTable } from '#rules/tables';
import { timeOf } from './days.ts';
import { Editions } from './editions.ts';
import { Inspection } from './inspection.ts';
import { blankSheet } from './papers/blank-sheet.ts';
import { printCertificate } from './papers/certificate.ts';
import { printTables } from './papers/edition.ts';
import type { Reader } from './papers/words.ts';
import { SealSheets } from './seal-sheets.ts';
import { needed, Tables } from './tables.ts';

const readerOf = ({ language, range }: Work): Reader => ({ language, timeZone: range.timeZone });

@Controller()
export class TablePaperController {
  constructor(
    private readonly editions: Editions,
    private readonly tables: Tables,
    private readonly inspection: Inspection,
    private readonly sheets: SealSheets,
  ) {}

  @OnRoute('printEdition')
  edition(@Payload() input: Input<'printEdition'>, @Ctx() work: Work): Promise<Download> {
    const edition = this.editions.find(work, input);
    return printTables(readerOf(work), edition, input.table ? findTable(edition, input.table) : undefined);
  }

  @OnRoute('getBlankSettingSheet')
  blank(@Payload() input: Input<'getBlankSettingSheet'>, @Ctx() work: Work): Promise<Download> {
    return blankSheet(
      readerOf(work),
      this.inspection.standard(work, needed(this.tables.inForce(work))),
      input.as,
    );
  }

  @OnRoute('printSettingCertificate')
  async certificate(
    @Payload() input: Input<'printSettingCertificate'>,
    @Ctx() work: Work,
  ): Promise<Download> {
    // Nothing can be certified for a moment that has not come.
    const at = timeOf(Math.min(work.now, input.at ? Date.parse(input.at) : Infinity));
    const sheet = await this.sheets.at(work, input.at && at);
    const table = needed(sheet.table);
    const edition = this.editions.find(work, table);
    return printCertificate(readerOf(work), {
      range: work.range,
      at,
      table,
      edition,
      launchers: sheet.launchers,
    });
  }
}
