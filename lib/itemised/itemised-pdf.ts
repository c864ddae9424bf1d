import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { formatDate, formatMonth } from '@/lib/calendar/dates';
import { formatDuration, formatInstant, startOfWarsawDay } from '@/lib/calendar/zone';
import { fontFile } from '@/lib/documents/pdf/kit/fonts';
import { BLOCK_GAP, COLOURS, FONT_SIZES, PAGE_MARGIN } from '@/lib/documents/pdf/kit/theme';
import { describeContract } from '@/lib/documents/pdf/wording';
import { formatAmount } from '@/lib/money/money';
import { formatNumber } from '@/lib/numbering/normalise';
import { offloaded } from '@/lib/work/offload-pdf';
import type { ItemisedBill, ItemisedCall, ItemisedContract } from './itemised-bill';

// Drawn with pdfkit: the layout engine of the other documents is far too slow for thousands of rows.

type Pdf = PDFKit.PDFDocument;

const COLUMNS = [
  { heading: 'Data i godzina', width: 92, isMoment: true },
  { heading: 'Z numeru', width: 72 },
  { heading: 'Na numer', width: 86 },
  { heading: 'Rodzaj', width: 125 },
  { heading: 'Czas / ilość', width: 50, numeric: true },
  { heading: 'Netto (zł)', width: 47, numeric: true },
  { heading: 'Brutto (zł)', width: 47, numeric: true },
];
const WIDTH = COLUMNS.reduce((total, { width }) => total + width, 0);
const ROW = 12;
const PADDING = 3;
const FOOTER = 16;
const NOTE =
  'Cena każdego połączenia jest przeliczona między netto a brutto osobno, a suma łącznie, tak jak na fakturze; ' +
  'dlatego suma może się różnić od wyniku dodawania kolumny. Wykaz pomija połączenia nieodebrane oraz alarmowe i bezpłatne.';

function shortened(pdf: Pdf, text: string, room: number): string {
  let kept = text.replace(/\p{Cc}/gu, ' ');
  if (pdf.widthOfString(kept) <= room) return kept;
  while (kept.length > 0 && pdf.widthOfString(`${kept}…`) > room) kept = kept.slice(0, Math.floor(kept.length * 0.9));
  return `${kept}…`;
}

function drawRow(pdf: Pdf, cells: string[], { isStrong = false, isTinted = false } = {}): void {
  const top = pdf.y;
  if (isTinted) pdf.rect(PAGE_MARGIN, top, WIDTH, ROW).fill(COLOURS.tint).fillColor(COLOURS.ink);
  if (isStrong) pdf.font('bold');
  let left = PAGE_MARGIN;
  for (const [index, { width, numeric, isMoment }] of COLUMNS.entries()) {
    const cell = cells[index] ?? '';
    // pdfkit shapes each distinct word once; with the seconds apart, a month has few of them.
    const pieces = isMoment ? cell.split(/(?=:\d\d$)/) : [numeric ? cell : shortened(pdf, cell, width - PADDING)];
    let x = numeric ? left + width - PADDING - pdf.widthOfString(cell) : left + PADDING;
    for (const piece of pieces.filter(Boolean)) {
      pdf.text(piece, x, top + 1.5, { lineBreak: false });
      x = pdf.x;
    }
    left += width;
  }
  if (isStrong) pdf.font('regular');
  pdf.y = top + ROW;
}

function paragraph(pdf: Pdf, text: string, font: 'regular' | 'bold', size: number, colour: string): void {
  pdf.font(font).fontSize(size).fillColor(colour).text(text, PAGE_MARGIN, pdf.y, { width: WIDTH }).moveDown(0.3);
  pdf.font('regular').fontSize(FONT_SIZES.small).fillColor(COLOURS.ink);
}

/** Gives whether it had to turn the page. */
function makeRoom(pdf: Pdf, rows: number): boolean {
  const isFull = pdf.y + rows * ROW > pdf.page.maxY();
  if (isFull) pdf.addPage();
  return isFull;
}

function cellsOf({ answeredAt, from, to, kind, service, quantity, price }: ItemisedCall): string[] {
  const length = service === 'sms' ? `${quantity} SMS` : formatDuration(quantity);
  const amounts = price ? [formatAmount(price.net), formatAmount(price.gross)] : ['–', '–'];
  return [formatInstant(answeredAt), formatNumber(from), formatNumber(to), kind, length, ...amounts];
}

async function drawContract(pdf: Pdf, { contract, calls, net, gross }: ItemisedContract): Promise<void> {
  const drawHeadings = () =>
    drawRow(
      pdf,
      COLUMNS.map(({ heading }) => heading),
      { isStrong: true },
    );
  pdf.y += BLOCK_GAP;
  makeRoom(pdf, 6);
  paragraph(pdf, describeContract(contract), 'bold', FONT_SIZES.heading, COLOURS.accent);
  drawHeadings();
  for (const [index, call] of calls.entries()) {
    // The sum never stands alone on a page.
    if (makeRoom(pdf, index === calls.length - 1 ? 2 : 1)) {
      // The server answers others between pages.
      await nextTurn();
      drawHeadings();
    }
    drawRow(pdf, cellsOf(call), { isTinted: index % 2 === 0 });
  }
  pdf
    .moveTo(PAGE_MARGIN, pdf.y)
    .lineTo(PAGE_MARGIN + WIDTH, pdf.y)
    .lineWidth(0.5)
    .stroke(COLOURS.muted);
  drawRow(pdf, [`Razem pozycji: ${calls.length}`, '', '', '', '', formatAmount(net), formatAmount(gross)], {
    isStrong: true,
  });
}

function drawFooters(pdf: Pdf, title: string): void {
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    const [y, number] = [pdf.page.height - PAGE_MARGIN, `Strona ${page + 1} z ${count}`];
    pdf.fillColor(COLOURS.muted).text(shortened(pdf, title, WIDTH - 90), PAGE_MARGIN, y, { lineBreak: false });
    pdf.text(number, PAGE_MARGIN + WIDTH - pdf.widthOfString(number), y, { lineBreak: false });
  }
}

async function render({ seller, buyer, month, madeOn, contracts }: ItemisedBill): Promise<Buffer> {
  const { default: PdfDocument } = await import('pdfkit');
  const title = `Szczegółowy wykaz połączeń: ${formatMonth(month)}`;
  const pdf = new PdfDocument({
    size: 'A4',
    margins: { top: PAGE_MARGIN, left: PAGE_MARGIN, right: PAGE_MARGIN, bottom: PAGE_MARGIN + FOOTER },
    bufferPages: true,
    lang: 'pl',
    info: { Title: title, Author: seller, Creator: 'Impuls', CreationDate: new Date(startOfWarsawDay(madeOn)) },
  });
  pdf.registerFont('regular', fontFile('400Regular')).registerFont('bold', fontFile('600SemiBold'));

  paragraph(pdf, title, 'bold', FONT_SIZES.title, COLOURS.accent);
  paragraph(
    pdf,
    `${buyer.name}, ${buyer.street}, ${buyer.postcode} ${buyer.city}`,
    'bold',
    FONT_SIZES.body,
    COLOURS.ink,
  );
  const facts = `Numer abonenta: ${buyer.ref} · Operator: ${seller} · Stan na ${formatDate(madeOn)}`;
  paragraph(pdf, facts, 'regular', FONT_SIZES.body, COLOURS.ink);
  paragraph(pdf, NOTE, 'regular', FONT_SIZES.small, COLOURS.muted);
  if (contracts.length === 0) paragraph(pdf, 'W tym miesiącu nie było połączeń.', 'bold', FONT_SIZES.body, COLOURS.ink);
  for (const contract of contracts) await drawContract(pdf, contract);
  drawFooters(pdf, `${title} · abonent ${buyer.ref}`);
  pdf.end();
  return buffer(pdf);
}

export const itemisedPdf = offloaded('itemised', render);
