import { posix } from 'node:path';
import { didYouMean } from '@rplkit/engine';
import { fileError } from '../../file-error';
import { damaged } from '../archives/damage';
import { builtInFormat, type NumberFormat, readFormat } from './number-format';
import { localName, type Parts } from './xml-part';

/** What a workbook says about the sheet that is to be read. */
export interface Workbook {
  readonly sheetPart: string;
  readonly stringsPart: string | undefined;
  /** By a cell's style. */
  readonly formats: readonly NumberFormat[];
  /** Whether its days count from 1904, as on old Macs. */
  readonly from1904: boolean;
}

interface SheetEntry {
  readonly name: string;
  readonly isVisible: boolean;
  readonly link: string | undefined;
}

interface Link {
  readonly id: string;
  readonly kind: string;
  readonly part: string;
}

export async function readWorkbook(parts: Parts): Promise<Workbook> {
  const links = await readLinks(parts);
  const sheets: SheetEntry[] = [];
  let from1904 = false;
  await parts.visitAll('xl/workbook.xml', {
    open(element, attributes) {
      if (element === 'workbookPr') from1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (element !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const link = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1];
      const isChart = links.some(({ id, kind }) => id === link && kind === 'chartsheet');
      if (!isChart) sheets.push({ name, isVisible: state === 'visible', link });
    },
  });
  const { link } = chooseSheet(sheets, parts);
  const sheetPart = links.find(({ id }) => id === link)?.part;
  if (sheetPart === undefined) throw damaged(parts.file, 'its sheet is missing');
  const partOf = (wanted: string): string | undefined => links.find(({ kind }) => kind === wanted)?.part;
  const formats = await readFormats(parts, partOf('styles'));
  return { sheetPart, stringsPart: partOf('sharedStrings'), formats, from1904 };
}

function chooseSheet(sheets: readonly SheetEntry[], { file }: Parts): SheetEntry {
  const wanted = file.settings.sheet;
  const fold = (name: string): string => name.trim().normalize().toLowerCase();
  const sheet = sheets.find(({ name, isVisible }) => (wanted ? fold(name) === fold(wanted) : isVisible));
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => name);
  const hint = didYouMean(wanted ?? '', names) || ` It has ${names.join(', ') || 'none'}.`;
  throw fileError('data', file.name, `It has no ${wanted ? `sheet ${wanted}` : 'visible sheet'}.${hint}`);
}

async function readLinks(parts: Parts): Promise<Link[]> {
  const links: Link[] = [];
  await parts.visitAll('xl/_rels/workbook.xml.rels', {
    open(element, { Id = '', Type = '', Target = '' }) {
      if (element !== 'Relationship') return;
      links.push({ id: Id, kind: posix.basename(Type), part: posix.resolve('/xl', Target).slice(1) });
    },
  });
  return links;
}

async function readFormats(parts: Parts, part: string | undefined): Promise<NumberFormat[]> {
  if (part === undefined) return [];
  const codes = new Map<string, string>();
  const formats: NumberFormat[] = [];
  // Other lists hold elements of the same names, for named styles and conditional formats.
  let list = '';
  await parts.visitAll(part, {
    open(element, { numFmtId = '0', formatCode = '' }) {
      if (element === 'numFmts' || element === 'cellXfs') list = element;
      else if (list === 'numFmts') codes.set(numFmtId, formatCode);
      else if (list === 'cellXfs' && element === 'xf')
        formats.push(readFormat(codes.get(numFmtId) ?? builtInFormat(Number(numFmtId))));
    },
    close(element) {
      if (element === list) list = '';
    },
  });
  return formats;
}
