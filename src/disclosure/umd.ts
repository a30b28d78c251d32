import { expose } from '../loading/expose';
import { install } from './plugin';

expose(install);
