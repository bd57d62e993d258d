import { testKit } from './suite';

testKit('Radix');
