const OPERATIONS =
  'Add Subtract Multiply Divide Mix Clamp Remap Blur Sharpen Invert Scale Rotate Offset Sample Smooth Quantize Normalize Threshold Distort Accumulate';
const SOURCES =
  'Noise Gradient Voronoi Checker Wave Brick Image Camera Light Shadow Curve Mesh Volume Particle Audio Time Cursor Depth Normal Velocity';
const CHANNELS = 'Color Alpha Red Green Blue Hue Saturation Luminance Position Length';
const FORMATS = 'Float Half Integer Byte Boolean';
const SHAPES = 'Scalar Vector Matrix Field Array';

function pairs(firsts: string[], seconds: string): string[] {
  return firsts.flatMap((first) => seconds.split(' ').map((second) => `${first} ${second}`));
}

/** Every combination of the words above, which makes 100,000. */
export function nodeTypes(): { id: string; title: string; description: string }[] {
  const titles = pairs(pairs(OPERATIONS.split(' '), SOURCES), CHANNELS);
  return pairs(FORMATS.split(' '), SHAPES).flatMap((description) =>
    titles.map((title) => ({ id: `${title}, ${description}`, title, description })),
  );
}
