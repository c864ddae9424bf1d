import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '@/lib/config/package-path';
import type { PdfDelegate } from '@/lib/work/offload-pdf';
import { pack, type PdfAnswer, type PdfRequest } from './messages';

interface Running {
  child: ChildProcess;
  /** Settles when the child listens, or has ended. */
  started: Promise<unknown>;
  waiting: Map<number, (answer: PdfAnswer) => void>;
}

export interface PdfProcess {
  render: PdfDelegate;
  stop: () => Promise<void>;
}

/** A child process that renders PDFs. It starts with the first one, and again with the next if it has died. */
export function pdfProcess(): PdfProcess {
  let running: Running | undefined;
  let lastId = 0;

  function start(): Running {
    const child = fork(packagePath('bin', 'impuls.js'), ['render-pdfs'], {
      serialization: 'advanced',
      stdio: ['ignore', 2, 2, 'ipc'],
    });
    const waiting: Running['waiting'] = new Map();
    const started = new Promise((resolve) => child.once('message', resolve).once('close', resolve));
    child.on('message', (answer: PdfAnswer) => waiting.get(answer.id)?.(answer));
    // `close` follows an error that matters.
    child.on('error', () => {});
    child.once('close', () => {
      running = undefined;
      for (const [id, settle] of waiting) settle({ id, error: new Error('The process that renders PDFs ended.') });
    });
    return { child, started, waiting };
  }

  return {
    async render(name, args) {
      const { child, started, waiting } = (running ??= start());
      const request: PdfRequest = { id: ++lastId, name, args: pack(args) };
      const answer = await new Promise<PdfAnswer>((resolve, reject) => {
        waiting.set(request.id, resolve);
        started.then(() => child.send(request)).catch(reject);
      }).finally(() => waiting.delete(request.id));
      if ('error' in answer) throw answer.error;
      return Buffer.from(answer.bytes);
    },
    async stop() {
      if (running?.child.kill('SIGKILL')) await once(running.child, 'close');
    },
  };
}
