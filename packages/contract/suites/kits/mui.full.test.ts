import { testKit } from './suite';

testKit('MUI');
