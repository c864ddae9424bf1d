import type { InputFile } from '@/lib/files/input-file';

/** Saves a rising percentage at most twice a second, without making the work wait. */
export function throttledProgress(save: (percent: number) => Promise<unknown>): (percent: number) => void {
  let saved = 0;
  let quietUntil = 0;
  return (percent) => {
    if (Math.floor(percent) <= saved || performance.now() < quietUntil) return;
    saved = Math.floor(percent);
    quietUntil = performance.now() + 500;
    // Progress is only for show; the work itself reports a lost database.
    save(saved).catch(() => {});
  };
}

/** The same file, telling what fraction of it has been read. */
export function withReadProgress(file: InputFile, onRead: (fraction: number) => void): InputFile {
  return {
    ...file,
    async *open() {
      let read = 0;
      for await (const chunk of file.open()) {
        onRead((read += chunk.length) / file.size);
        yield chunk;
      }
    },
  };
}
