import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { kscreen } from 'kscreen/vitest';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    tailwindcss(),
    react(),
    kscreen(), // it does nothing outside Vitest
  ],
});
