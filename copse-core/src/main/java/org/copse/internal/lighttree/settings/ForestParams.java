package org.copse.internal.lighttree.settings;

/**
 * How a tree and a multiplier are found from a spanning forest. Each multiplier that is tried costs one pass over it.
 *
 * @param mostSteps the most tries to find a multiplier that is too high, and again to narrow the bracket
 * @param mostFalls after this many lower tries, the next is 0
 * @param nearFactor the first step from a multiplier that is about right. Raising it leaves a wider bracket to narrow
 * @param precision the relative width at which the bracket is narrow enough. Raising it leaves more to the dynamic program
 * @param guessFactor a graph offers better trees than one forest does, so its multiplier is about this share of the
 *     forest's
 * @param largeGuessFactor the same for a large graph, which offers still more
 * @param largeForest from this many nodes, the first forest is only pruned, since an ascent soon gives a much better one.
 *     Raising it delays the first bound
 * @param effortPerNode the steps of the dynamic program for each node. Raising it gives slightly better trees, later
 * @param negligibleGain the exchange of key paths ends after a pass that gains less than this part of the weight. Raising
 *     it saves passes, and leaves heavier trees
 */
public record ForestParams(
        int mostSteps,
        int mostFalls,
        double nearFactor,
        double precision,
        double guessFactor,
        double largeGuessFactor,
        int largeForest,
        long effortPerNode,
        double negligibleGain) {
    public static final ForestParams DEFAULT = new ForestParams(
            /* mostSteps= */ 24,
            /* mostFalls= */ 8,
            /* nearFactor= */ 1.02,
            /* precision= */ 0.004,
            /* guessFactor= */ 0.97,
            /* largeGuessFactor= */ 0.945,
            /* largeForest= */ 50_000,
            /* effortPerNode= */ 50,
            /* negligibleGain= */ 1e-4);
}
