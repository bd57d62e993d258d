import { startApp } from 'kscreen/app';
import { club } from './app';

startApp(club, document.getElementById('root')!);
