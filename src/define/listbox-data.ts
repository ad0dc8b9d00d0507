import './overlay-listbox.js';
import { supportData } from '../core/lists/data/listbox-data.js';

supportData();
