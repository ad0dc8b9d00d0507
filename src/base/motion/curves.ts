import { settlingTime, springAt } from './spring.js';

/** A CSS easing, with the milliseconds it naturally takes if it has such a thing. */
export interface Curve {
  easing: string;
  duration?: number;
}

const ALIASES = new Map([
  ['gentle', 'spring(100,15)'],
  ['quick', 'spring(300,20)'],
  ['bouncy', 'spring(600,15)'],
  ['slow', 'spring(80,20)'],
  ['ease-in-out-back', 'cubic-bezier(0.68, -0.55, 0.265, 1.55)'],
]);

function sample(at: (progress: number) => number, duration: number): Curve {
  const steps = Math.min(Math.max(Math.round(duration / 8), 60), 400);
  const points = Array.from({ length: steps }, (_, step) => +at(step / steps).toFixed(4));
  // A second stop at the end keeps Chromium and WebKit from interpolating their way to almost 1.
  return { easing: `linear(${points.join(', ')}, 1 100%, 1 100%)`, duration };
}

function elasticOut(t: number): number {
  return 1 - 2 ** (-10 * t) * Math.cos((t * 2 * Math.PI) / 0.4);
}

/** A fall and three bounces, each a quarter as high as the last. */
function bounceOut(t: number): number {
  const time = t * 2.75;
  const [apex, height] =
    time < 1 ? [0, 1] : time < 2 ? [1.5, 1 / 4] : time < 2.5 ? [2.25, 1 / 16] : [2.625, 1 / 64];
  return 1 - height + (time - apex) ** 2;
}

function compile(name: string): Curve | undefined {
  if (name === 'elastic-out') return sample(elasticOut, 700);
  if (name === 'bounce-out') return sample(bounceOut, 600);
  const parameters = /^spring\s*\((.*)\)$/.exec(name)?.[1]?.trim();
  if (parameters === undefined) return { easing: name };
  const [stiffness = 0, damping = 0, mass = 1, extra] = parameters.split(/[\s,]+/).map(Number);
  const spring = { stiffness, damping, mass };
  if (extra !== undefined || !Object.values(spring).every((value) => value > 0 && value < Infinity)) return;
  const seconds = settlingTime(spring);
  return sample((progress) => springAt(spring, progress * seconds), Math.round(seconds * 1000));
}

const compiled = new Map<string, Curve | undefined>();

/** Compiles a curve's name. A bad spring gives `undefined`; any unknown name is taken to be CSS. */
export function curveOf(name: string): Curve | undefined {
  if (!compiled.has(name)) compiled.set(name, compile(ALIASES.get(name) ?? name));
  return compiled.get(name);
}
