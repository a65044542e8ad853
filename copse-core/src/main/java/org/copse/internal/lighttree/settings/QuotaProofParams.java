package org.copse.internal.lighttree.settings;

/**
 * The cut relaxation and the stand-ins, under a quota or a budget.
 *
 * @param cutWorkPerLink the most work of the cut relaxation in one step, for each link. More gives stronger bounds on fewer
 *     branches
 * @param leastShare the stand-ins' least multiplier, as a share of the best. Raising it lists fewer pairs, but more branches
 *     then need a lower one
 * @param secondShare the share that is tried if that leaves too many pairs
 * @param manyPoints so many points are seldom searched beyond the first few steps, so only the second share is tried
 * @param fall the factor by which the least multiplier falls when a stand-in keeps the gap open
 * @param likelyFall a branch is given up if a multiplier that is lower by this share might close its gap. Raising it lists the
 *     pairs again more often
 * @param mostFalls how often it may. Each fall lists more pairs and starts their search again
 * @param narrowGap a gap this narrow is due to a little surplus prize, and stays at any multiplier
 * @param strongCuts if the relaxation closes this part of the gap, the branches use it too
 * @param farBehind a relaxation that is this many gaps behind the ascent will not catch up in time
 * @param firstRounds it has this many rounds before that is judged
 */
public record QuotaProofParams(
        long cutWorkPerLink,
        double leastShare,
        double secondShare,
        int manyPoints,
        double fall,
        double likelyFall,
        int mostFalls,
        double narrowGap,
        double strongCuts,
        double farBehind,
        int firstRounds) {
    public static final QuotaProofParams DEFAULT = new QuotaProofParams(
            /* cutWorkPerLink= */ 3000,
            /* leastShare= */ 0.5,
            /* secondShare= */ 0.8,
            /* manyPoints= */ 40_000,
            /* fall= */ 0.3,
            /* likelyFall= */ 0.1,
            /* mostFalls= */ 2,
            /* narrowGap= */ 1e-4,
            /* strongCuts= */ 0.3,
            /* farBehind= */ 3,
            /* firstRounds= */ 3);
}
