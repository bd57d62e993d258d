export * from '../kscreen/src/cli/pages/chromium.cjs';
