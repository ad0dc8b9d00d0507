import { createContext } from '@lit/context';
import type { RetainScope } from '../retain/scope.js';

export const retainContext = createContext<RetainScope>('smart-overlay-retain');
