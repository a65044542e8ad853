package org.copse.internal.lighttree.settings;

/**
 * The search for the best multiplier. Each multiplier that it tries costs an ascent.
 *
 * @param mostSteps the most rounds of multipliers in one search. A later step goes on from the best
 * @param negligible it ends when no multiplier promises to close more than this part of the gap. Raising it makes more
 *     branches
 * @param mostAtOnce the most multipliers that threads try side by side. More would mostly be wasted
 * @param mostLinksAtOnce the links of all those ascents together, which limits their memory
 * @param threadsPerHugeAscent the threads that one ascent of a huge graph keeps busy
 * @param mostForests how often the next multiplier is taken from a large graph's forest. Each time costs about an ascent
 * @param mostRise the most that a forest may raise the multiplier by. Beyond the ascent's own tree it is a poor guide
 * @param blend a bound is a blend if both of its trees miss the quota by this part. Raising it branches on single nodes more
 *     often
 * @param effortPerNode the work of cutting a tree from a forest, for each node. More finds trees that fit the goal more
 *     closely
 */
public record MultiplierParams(
        int mostSteps,
        double negligible,
        int mostAtOnce,
        int mostLinksAtOnce,
        int threadsPerHugeAscent,
        int mostForests,
        double mostRise,
        double blend,
        long effortPerNode) {
    public static final MultiplierParams DEFAULT = new MultiplierParams(
            /* mostSteps= */ 10,
            /* negligible= */ 0.1,
            /* mostAtOnce= */ 4,
            /* mostLinksAtOnce= */ 12_000_000,
            /* threadsPerHugeAscent= */ 4,
            /* mostForests= */ 2,
            /* mostRise= */ 1.05,
            /* blend= */ 0.03,
            /* effortPerNode= */ 200);
}
