import { kscreen } from 'kscreen/vitest';

const isOurs = process.env.SIDE === 'kscreen';

export default {
  plugins: isOurs ? [kscreen()] : [],
  cacheDir: '../.cache/vite',
  esbuild: { jsx: 'automatic' },
  test: { globals: true, environment: isOurs ? undefined : process.env.SIDE },
};
