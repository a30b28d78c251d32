import { install } from './plugin';
import { expose } from './shared/expose';

expose(install);
