import { testKit } from './suite';

testKit('react-select');
