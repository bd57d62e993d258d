import { testKit } from './suite';

testKit('Ant Design');
