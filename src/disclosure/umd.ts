import { expose } from '../shared/expose';
import { install } from './plugin';

expose(install);
