package org.copse.internal.lighttree.settings;

/**
 * How the search for a quota or a budget shares out its work. Shares are beside that of branch-and-bound, which is 1, so
 * raising one delays proofs.
 *
 * @param patchesFirst with even prizes and fewer nodes than this, patches find a best tree sooner than the core does
 * @param mostShare the heuristics' share after a notable gain
 * @param leastShare what that falls to while they find nothing
 * @param patchDecay the factor by which it falls after a turn of patches
 * @param coreDecay and after one of the core, which is longer
 * @param notable a gain counts if it closes this part of the gap. Raising it makes the share fall sooner
 * @param decisive after a gain of this part of the gap, the bounds go next, since they can now rule out much
 * @param headStarts branch-and-bound has this many units of head start, since each of its steps takes several ascents
 * @param collapse a trunk that shrinks by this factor in one round is likely to be proven soon, so it gets a head start
 *     again
 * @param farBehind once the search's gap is less than this part of branch-and-bound's own, that is also its share
 */
public record QuotaScheduleParams(
        int patchesFirst,
        double mostShare,
        double leastShare,
        double patchDecay,
        double coreDecay,
        double notable,
        double decisive,
        int headStarts,
        int collapse,
        double farBehind) {
    public static final QuotaScheduleParams DEFAULT = new QuotaScheduleParams(
            /* patchesFirst= */ 10_000,
            /* mostShare= */ 1,
            /* leastShare= */ 0.05,
            /* patchDecay= */ 0.8,
            /* coreDecay= */ 0.5,
            /* notable= */ 0.01,
            /* decisive= */ 0.3,
            /* headStarts= */ 2,
            /* collapse= */ 16,
            /* farBehind= */ 0.25);
}
