import { closest, distance } from 'fastest-levenshtein';

/** Drops what people vary in a name: `point_code`, `PointCode` and `T(iar)` become `pointcode` and `tiar`. */
export function fold(word: string): string {
  return word.toLowerCase().replace(/[^a-z0-9]/g, '');
}

/** "did you mean …?", if one of `known` is near enough to `word`. */
export function suggestion(word: string, known: string[]): string | undefined {
  const typed = fold(word.slice(0, 64));
  const folded = known.map(fold);
  const nearest = closest(typed, folded);
  const allowed = typed.length < 4 ? 1 : Math.max(2, typed.length / 3);
  const index =
    distance(typed, nearest) <= allowed
      ? folded.indexOf(nearest)
      : folded.findIndex((each) => typed.length > 2 && (each.startsWith(typed) || typed.startsWith(each)));
  return index < 0 ? undefined : `did you mean "${known[index]}"?`;
}
