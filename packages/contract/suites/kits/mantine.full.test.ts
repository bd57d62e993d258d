import { testKit } from './suite';

testKit('Mantine');
