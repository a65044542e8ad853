package org.copse.internal.lighttree.settings;

/**
 * Branch-and-bound, and its choice of a split.
 *
 * @param tasksPerWorker the branches that a round hands to each thread. More keep the threads evenly busy, but hear of
 *     better trees later
 * @param workPerTask the work on each of them. Raising it has the same gain and cost
 * @param far far nodes are worth a split if holding one closes this part of the gap. Raising it makes more splits on single
 *     nodes, which hardly move a blend
 * @param mostGroups splits on groups need not shrink a subproblem, so there is a limit to them. Each costs a search in every
 *     ascent
 * @param unusedLink what a link that the tree does not use counts toward branching on a node. Raising it favours nodes of
 *     high degree over the tree's own forks
 * @param wholePrize the links that a node with all of the tree's prize counts as there. Raising it favours rich nodes over forks
 */
public record BranchingParams(
        int tasksPerWorker, long workPerTask, double far, int mostGroups, double unusedLink, double wholePrize) {
    public static final BranchingParams DEFAULT = new BranchingParams(
            /* tasksPerWorker= */ 6,
            /* workPerTask= */ 300_000,
            /* far= */ 0.1,
            /* mostGroups= */ 12,
            /* unusedLink= */ 0.25,
            /* wholePrize= */ 1e5);
}
