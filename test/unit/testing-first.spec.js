import 'smart-overlay-elements/testing.js';
import 'smart-overlay-elements';
import './use.js';
