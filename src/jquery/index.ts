import jQuery from 'jquery';
import { install } from './plugin';

install(jQuery);

export default install;
