import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LaunchOptions } from '@playwright/test';
import { buildIfStale } from '../../lib/build/fingerprint.js';

/** The headless shell is the same engine with no windows to keep, and takes a fifth less processor time. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const INSTALLED_ON_MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
const UNPACKED = fileURLToPath(new URL('../../dist/chromium', import.meta.url));

function findInstalled() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...candidates, INSTALLED_ON_MAC].find((file) => existsSync(file));
}

/** The package unpacks into the temporary folder, and trusts whatever it finds there; so it is given one of ours. */
async function unpack() {
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: chromium } = await import(entry);
  // The package unpacks the libraries that a bare machine lacks, such as libnss3, only on AWS Lambda.
  const { inflate } = await import(new URL('lambdafs.js', entry).href);
  const archives = fileURLToPath(new URL('../../bin', entry));
  const { TMPDIR } = process.env;
  rmSync(UNPACKED, { recursive: true, force: true });
  mkdirSync(UNPACKED, { recursive: true });
  process.env.TMPDIR = UNPACKED;
  try {
    await Promise.all([chromium.executablePath(), inflate(path.join(archives, 'al2023.tar.br'))]);
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
  }
  const fonts = path.join(UNPACKED, 'fonts');
  writeFileSync(`${fonts}.conf`, `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`);
}

/** Comes from the npm registry with its libraries and a font, for a Linux machine that has no browser. */
async function packaged(): Promise<LaunchOptions> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser was found. Install Chromium or Chrome, or name one in IMPULS_CHROMIUM.');
  }
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const product = {
    name: 'chromium',
    inputs: ['node_modules/@sparticuz/chromium/package.json'],
    stamp: 'dist/chromium/fingerprint',
  };
  await buildIfStale(root, product, unpack);
  return {
    executablePath: path.join(UNPACKED, 'chromium'),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: path.join(UNPACKED, 'al2023/lib'),
      FONTCONFIG_FILE: path.join(UNPACKED, 'fonts.conf'),
    },
  };
}

/** Playwright would download a browser of its own, from outside the registry. */
export async function browserOptions(): Promise<LaunchOptions> {
  const chosen = process.env.IMPULS_CHROMIUM || findInstalled() || 'packaged';
  return {
    args: ['--disable-gpu', '--disable-quic'],
    ...(chosen === 'packaged' ? await packaged() : { executablePath: chosen }),
  };
}
