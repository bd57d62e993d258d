import { testKit } from './suite';

testKit('React Aria');
