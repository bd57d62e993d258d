import { defineConfig } from '@playwright/test';

export default defineConfig({
  testMatch: 'e2e/*.e2e.ts', // a name that Vitest and Jest leave alone
  webServer: { command: 'npm run dev -- --port 5183 --strictPort', port: 5183 },
  use: { launchOptions: { executablePath: process.env.KSCREEN_CHROMIUM } },
});
