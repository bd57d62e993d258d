import { svelte } from '@sveltejs/vite-plugin-svelte';
import tailwindcss from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';
import { kscreen } from 'kscreen/vitest';

export default {
  plugins: [tailwindcss(), vue(), svelte({ configFile: false }), kscreen()],
  test: {
    include: ['*.case.mjs'],
    server: { deps: { external: [/\.cjs$/] } },
    maxWorkers: 1,
    minWorkers: 1,
    ...JSON.parse(process.env.SETTINGS ?? '{}'),
  },
};
