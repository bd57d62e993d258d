import { sharedBrowser } from '../../tooling/shared-browser';
import { testStalls } from './stalls';

testStalls(sharedBrowser);
