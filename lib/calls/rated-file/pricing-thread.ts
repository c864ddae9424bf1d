import { on } from 'node:events';
import { type MessagePort, parentPort, Worker, workerData } from 'node:worker_threads';
import type { RatingTerms } from '@/lib/rating/rating';
import { BatchPricer, type Pricer } from './batch-pricer';
import { packEntries, type PackedEntries, unpackEntries } from './packed-entries';

const ROLE = 'pricing';

/** Null asks for the lines of the gaps. */
type Question = PackedEntries | null;

/**
 * Prices on a second core while this thread reads. It starts before it is given the terms, so that it loads while the
 * price list is parsed. The thread runs this very file, and so needs it compiled.
 */
export function startPricingThread(): (terms: RatingTerms) => Pricer {
  const thread = new Worker(new URL(import.meta.url), {
    workerData: ROLE,
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
  });
  const answers = on(thread, 'message') as AsyncIterator<Uint8Array[], never>;

  async function ask(question: Question): Promise<Uint8Array> {
    thread.postMessage(question, question ? [question.numbers.buffer] : []);
    const [lines] = (await answers.next()).value as [Uint8Array];
    return lines;
  }

  return (terms) => {
    thread.postMessage(terms);
    return { price: (entries) => ask(packEntries(entries)), settle: () => ask(null) };
  };
}

function answerQuestions(port: MessagePort): void {
  port.once('message', (terms: RatingTerms) => {
    const pricer = new BatchPricer(terms);
    port.on('message', (question: Question) => {
      const lines = question ? pricer.price(unpackEntries(question)) : pricer.settle();
      port.postMessage(lines, [lines.buffer]);
    });
  });
}

if (parentPort && workerData === ROLE) answerQuestions(parentPort);
