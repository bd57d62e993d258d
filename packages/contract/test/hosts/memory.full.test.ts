import { execFileSync } from 'node:child_process';
import path from 'node:path';

const TIMEOUT = 180_000;
jest.setTimeout(TIMEOUT);

// While V8 optimises any function in the background, it holds every context, and so closed pages outlive a collection.
const FLAGS = ['--expose-gc', '--no-concurrent-recompilation'];

test('launches leave nothing behind', () => {
  const options = { cwd: path.join(__dirname, 'projects'), encoding: 'utf8', timeout: TIMEOUT } as const;
  const [early, late] = JSON.parse(execFileSync(process.execPath, [...FLAGS, 'launches.cjs'], options));
  expect(late / early).toBeLessThan(1.1);
});
