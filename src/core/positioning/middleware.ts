export { flip, offset, shift, size, type Middleware } from '@floating-ui/dom';
