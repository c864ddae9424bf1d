import QRCode from 'qrcode';

/** In modules; scanners need a clear border. */
const QUIET_ZONE = 3;

/** A QR code as one SVG path of the dark runs of each row, so that it stays sharp at any size. */
export function qrPath(text: string): { side: number; path: string } {
  const { modules } = QRCode.create(text, { errorCorrectionLevel: 'M' });
  const runs = Array.from({ length: modules.size }, (_, y) => {
    const row = modules.data.subarray(y * modules.size, (y + 1) * modules.size).join('');
    return [...row.matchAll(/1+/g)].map(
      ({ 0: { length }, index }) => `M${index + QUIET_ZONE} ${y + QUIET_ZONE}h${length}v1h-${length}z`,
    );
  });
  return { side: modules.size + 2 * QUIET_ZONE, path: runs.flat().join('') };
}
