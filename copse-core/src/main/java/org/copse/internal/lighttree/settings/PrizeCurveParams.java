package org.copse.internal.lighttree.settings;

/**
 * A curve over budgets: first a sweep of ascents that each bound all budgets, then a search for each budget that is left
 * open.
 *
 * @param lastBudgetShare the most of the time that finding the last budget takes. Raising it leaves less for the curve
 *     itself
 * @param lastBudgetGap that budget is only a scale for the others, so its tree is proven no closer than this. Raising it may
 *     end the curve past the cost of its quota
 * @param sweepShare the most of the time that the sweep takes. Raising it leaves less for the open budgets
 * @param triesPerBudget the ascents that the sweep aims at one budget. The first is at a spanning tree's multiplier and the
 *     second at an ascent's; a third hardly moves it
 * @param leastHope among uneven prizes, no ascent is aimed at a budget whose bound is within this share of a blend of known
 *     corners. Such budgets need a search anyway. Raising it leaves weaker bounds where the time for that is short
 * @param mostMisses the sweep ends once a search for a multiplier has shown this often that a line has no such hope. Raising it leaves
 *     less time for trees
 * @param sameSlope a multiplier within this fraction of an old one would give the same line. Raising it saves ascents, and
 *     weakens the bounds between them
 * @param nearSlope a forest is cut for the budgets whose multipliers are within this fraction of its own. Raising it costs
 *     cuts that seldom gain
 * @param treeShare the most of the remaining time that the heuristics take. They gain more than a search of the same
 *     length, so this only keeps time for the trimming of their trees
 * @param coreGap up to this gap the core is searched, and beyond it the richest points. Raising it saves time, and misses better routes
 * @param coreTurns the turns of the core's search for each budget. The second has a better multiplier, and a third seldom gains
 * @param leadingStep a budget leads if it exceeds the last that does by one such part. Raising it makes more of them lead, and each gets less time
 * @param firstGap all budgets are searched to this gap before any is searched further. Raising it leaves more time for proofs,
 *     and wider gaps on the hard budgets
 * @param firstShares one may take this many times its share of the time that is left for that. Raising it leaves less for those with
 *     narrower gaps
 * @param rounds a budget that ran out of its share of the time goes on in what the others have left, this often. Each round
 *     starts its search again
 * @param listingShare at most this share of the time is kept for listing and verifying the trees. Raising it keeps more
 *     trees, with wider gaps
 */
public record PrizeCurveParams(
        double lastBudgetShare,
        double lastBudgetGap,
        double sweepShare,
        int triesPerBudget,
        double leastHope,
        int mostMisses,
        double sameSlope,
        double nearSlope,
        double treeShare,
        double coreGap,
        int coreTurns,
        int leadingStep,
        double firstGap,
        double firstShares,
        int rounds,
        double listingShare) {
    public static final PrizeCurveParams DEFAULT = new PrizeCurveParams(
            /* lastBudgetShare= */ 0.25,
            /* lastBudgetGap= */ 0.001,
            /* sweepShare= */ 0.6,
            /* triesPerBudget= */ 2,
            /* leastHope= */ 0.007,
            /* mostMisses= */ 2,
            /* sameSlope= */ 0.004,
            /* nearSlope= */ 0.25,
            /* treeShare= */ 0.93,
            /* coreGap= */ 0.05,
            /* coreTurns= */ 2,
            /* leadingStep= */ 12,
            /* firstGap= */ 0.0095,
            /* firstShares= */ 1.5,
            /* rounds= */ 3,
            /* listingShare= */ 0.4);
}
