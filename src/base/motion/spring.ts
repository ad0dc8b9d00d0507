export interface Spring {
  stiffness: number;
  damping: number;
  mass: number;
}

const AT_REST = 0.002;
const STEP = 0.01;
const LONGEST = 10;

/** Where a spring that is let go at 0 and rests at 1 stands after `seconds`. */
export function springAt({ stiffness, damping, mass }: Spring, seconds: number): number {
  const decay = damping / (2 * mass);
  const excess = decay ** 2 - stiffness / mass;
  const rate = Math.sqrt(Math.abs(excess));
  if (rate < 1e-6) return 1 - Math.exp(-decay * seconds) * (1 + decay * seconds);
  const phase = rate * seconds;
  if (excess < 0)
    return 1 - Math.exp(-decay * seconds) * (Math.cos(phase) + (decay / rate) * Math.sin(phase));
  const slow = (1 + decay / rate) * Math.exp(phase - decay * seconds);
  const fast = (1 - decay / rate) * Math.exp(-phase - decay * seconds);
  return 1 - (slow + fast) / 2;
}

/** Seconds until no movement is left to see. */
export function settlingTime(spring: Spring): number {
  let seconds = LONGEST;
  while (seconds > STEP && Math.abs(1 - springAt(spring, seconds - STEP)) < AT_REST) seconds -= STEP;
  return seconds;
}
