// @vitest-environment kscreen
import { test } from 'vitest';

test('passes: it tells its settings', ({ task }) => {
  Object.assign(task.meta, { timeout: task.timeout, url: location.href });
});
