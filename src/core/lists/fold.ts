// Asking the collator at each index of each label is too slow for thousands of options. So each character is asked
// about once, and replaced by one that stands for all that the collator takes to be the same.

/** The collator keeps these apart from what people type for them. */
const standIns = new Map(
  Object.entries({ ı: 'i', þ: 'th', '‘': "'", '’': "'", '‐': '-', '–': '-', '—': '-' }),
);

/** One of each kind that has been met, in the collator's order. */
const kinds = ['', ...'abcdefghijklmnopqrstuvwxyz', 'ae', 'oe', 'ss'].sort();
let collator: Intl.Collator | undefined;

function kindOf(character: string): string {
  collator ??= new Intl.Collator('en', { sensitivity: 'base' });
  let [low, high] = [0, kinds.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = collator.compare(character, kinds[middle]!);
    if (!order) return kinds[middle]!;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  kinds.splice(low, 0, character);
  return character;
}

function standIn(character: string): string {
  if (!standIns.has(character)) standIns.set(character, kindOf(character));
  return standIns.get(character)!;
}

/** Text without its case, accents and width, for comparing: “Gießen” and “ＧＩＥＳＳＥＮ” give the same. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^ -~]/gu, standIn);
}

/** A label, folded, and again as people type it on a keyboard that lacks its letters: “Malmoe”, “Aarhus”. */
export function spellingsOf(label: string): string[] {
  if (!/[^ -~]/.test(label)) return [label.toLowerCase()];
  const spelledOut = label
    .normalize()
    .replace(/[äöüø]/gi, '$&e')
    .replace(/å/gi, 'aa');
  return (spelledOut === label ? [label] : [label, spelledOut]).map(fold);
}
