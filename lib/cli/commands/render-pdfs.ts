import { once } from 'node:events';
import type { Command } from 'commander';
import type { PdfRequest } from '@/lib/pdf-process/messages';

async function renderForServer(): Promise<void> {
  const { answerRequest } = await import('@/lib/pdf-process/answer-request');
  if (!process.connected) return;
  process.on('message', (request: PdfRequest) => void answerRequest(request).then((answer) => process.send?.(answer)));
  process.send?.('listening');
  await once(process, 'disconnect');
}

export function addRenderPdfsCommand(program: Command): void {
  program
    .command('render-pdfs', { hidden: true })
    .description('be the process that `serve` starts for PDFs')
    .action(renderForServer);
}
