import { Path, Rect, Svg } from '@react-pdf/renderer';
import { qrPath } from '../qr-path';

export function QrCode({ text, size }: { text: string; size: number }) {
  const { side, path } = qrPath(text);
  return (
    <Svg width={size} height={size} viewBox={`0 0 ${side} ${side}`}>
      <Rect x={0} y={0} width={side} height={side} fill="#ffffff" />
      <Path d={path} fill="#000000" />
    </Svg>
  );
}
