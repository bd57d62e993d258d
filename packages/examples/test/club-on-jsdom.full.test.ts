/** @jest-environment jsdom */
import { type HeadlessSession, launch } from 'kscreen/headless';
import { club } from '../src/club/app';
import { clubTests } from './club-tests';

let app: HeadlessSession;

afterEach(() => app.close());

clubTests(async (url, stubs) => {
  app = await launch({ ...club, css: [], url, stubs });
  expect(app.host).toBe('jsdom');
});
