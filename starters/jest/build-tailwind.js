import { execSync } from 'node:child_process';

export default function buildTailwind() {
  execSync('npx tailwindcss --input src/index.css --output node_modules/.cache/tailwind.css', { stdio: 'pipe' });
}
