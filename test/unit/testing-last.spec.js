import 'smart-overlay-elements';
import 'smart-overlay-elements/testing.js';
import './use.js';
