/** How far apart the two rows of one conversation may put its answer or its end. */
export const SAME_MOMENT_MS = 5000;

/** Keeps a file that repeats one link on every row from taking quadratic time. */
const MOST_TWINS = 16;

/** A call on one side of a link inside the switch. */
export interface HalfCall {
  dialsOn: boolean;
  answeredAt: number;
  seconds: number;
  contractId: number | null;
  isStored: boolean;
}

const endOf = ({ answeredAt, seconds }: HalfCall) => answeredAt + seconds * 1000;
const areClose = (one: number, other: number) => Math.abs(one - other) <= SAME_MOMENT_MS;

/** The entering half knows who pays. The onward one has the true talk time, unless the switch optimised it away. */
function extraOf<Half extends HalfCall>(entering: Half, onward: Half): Half {
  if (endOf(entering) > endOf(onward) + SAME_MOMENT_MS) return onward;
  if (entering.contractId !== onward.contractId) return entering.contractId === null ? entering : onward;
  const agree = areClose(entering.answeredAt, onward.answeredAt) && areClose(endOf(entering), endOf(onward));
  return agree && entering.isStored ? onward : entering;
}

/**
 * Of the calls to one number through one link, in order of answer, those that only repeat another's conversation.
 * A link's name comes again after a restart, so only calls that were going on at once are compared.
 */
export function findExtraHalves<Half extends HalfCall>(halves: Half[]): Set<Half> {
  const extra = new Set<Half>();
  for (const [index, later] of halves.entries()) {
    for (const earlier of halves.slice(Math.max(0, index - MOST_TWINS), index)) {
      if (earlier.dialsOn === later.dialsOn || (earlier.isStored && later.isStored)) continue;
      if (later.answeredAt > endOf(earlier) + SAME_MOMENT_MS) continue;
      extra.add(later.dialsOn ? extraOf(earlier, later) : extraOf(later, earlier));
    }
  }
  return extra;
}
