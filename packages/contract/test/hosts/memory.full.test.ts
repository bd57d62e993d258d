import { execFileSync } from 'node:child_process';
import path from 'node:path';

const TIMEOUT = 180_000;
jest.setTimeout(TIMEOUT);

test('launches leave nothing behind', () => {
  const options = { cwd: path.join(__dirname, 'projects'), encoding: 'utf8', timeout: TIMEOUT } as const;
  const [early, late] = JSON.parse(execFileSync(process.execPath, ['--expose-gc', 'launches.cjs'], options));
  expect(late / early).toBeLessThan(1.1);
});
