package org.copse.internal.lighttree.settings;

/**
 * The searches on the richest points and on the corridors of their trees. The proof waits for them, so more work in them delays the
 * first bound.
 *
 * @param levels the most levels of richest points that start a search, each on a thread. They find different routes, and a third seldom finds the best
 * @param gap each search stops at this gap on its own problem. A narrower one is mostly spent on proof
 * @param richShare the share of a quota that the richest points are asked for. The poorer ones along the way bring the rest
 * @param gain a new corridor is searched while the last gained this part of the objective. Raising it starts the proof sooner,
 *     from a worse tree
 * @param leastCorridor the fewest points in a corridor. A wider one can shift more, and is solved more slowly
 * @param corridorFactor its points for each of the tree's, if that is more
 * @param largestTree a tree with more points gets no corridor. It spans so many regions that the core improves it sooner
 * @param corridorWork the most work for each of a corridor's points
 * @param mostWork the most work of any one search
 */
public record MultilevelParams(
        int levels,
        double gap,
        double richShare,
        double gain,
        int leastCorridor,
        int corridorFactor,
        int largestTree,
        long corridorWork,
        long mostWork) {
    public static final MultilevelParams DEFAULT = new MultilevelParams(
            /* levels= */ 2,
            /* gap= */ 0.003,
            /* richShare= */ 0.92,
            /* gain= */ 0.003,
            /* leastCorridor= */ 1500,
            /* corridorFactor= */ 3,
            /* largestTree= */ 1500,
            /* corridorWork= */ 4000,
            /* mostWork= */ 30_000_000);
}
