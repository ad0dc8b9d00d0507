import { createContext } from '@lit/context';
import type { RetainScope } from '../../base/retain/scope.js';

export const retainContext = createContext<RetainScope>('smart-overlay-retain');
