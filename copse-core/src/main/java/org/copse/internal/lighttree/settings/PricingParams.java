package org.copse.internal.lighttree.settings;

/**
 * How the links of a point set are completed. One round of pricing takes as long as several ascents.
 *
 * @param worthRepricing if missing links cost this share of the gap, pricing again does more than branching
 * @param stretchShare the stretch costs this share of the gap. Raising it saves rounds, and weakens the bound
 * @param wideGap a wider gap counts as this one, since the tree is then likely to improve
 * @param wideGapIfUneven the same among uneven prizes, where the heuristics have found a nearly best tree before any pricing
 * @param depthShare without a root, the stretch also costs this share of a node's depth. Raising it saves rounds, and rules
 *     out fewer nodes
 * @param settled another multiplier needs other links, so one that is this close stays
 * @param mostRise the most that a forest may raise the multiplier by in one round
 * @param localTree a tree with less than one such part of the prize keeps its ascents local, so that they are quick to price
 * @param linksPerNode all usable pairs are listed once there are at most this many for each node. Raising it ends pricing
 *     sooner, on a denser graph
 * @param sweepRounds the most rounds for one multiplier of a curve
 * @param sweepStretch the stretch there, which each point of the curve loses of its bound
 * @param sweepLoss there, missing links are not worth another round if they cost this part of the bound at no prize
 */
public record PricingParams(
        double worthRepricing,
        double stretchShare,
        double wideGap,
        double wideGapIfUneven,
        double depthShare,
        double settled,
        double mostRise,
        int localTree,
        int linksPerNode,
        int sweepRounds,
        double sweepStretch,
        double sweepLoss) {
    public static final PricingParams DEFAULT = new PricingParams(
            /* worthRepricing= */ 0.2,
            /* stretchShare= */ 0.15,
            /* wideGap= */ 0.02,
            /* wideGapIfUneven= */ 0.007,
            /* depthShare= */ 0.7,
            /* settled= */ 0.01,
            /* mostRise= */ 1.05,
            /* localTree= */ 100,
            /* linksPerNode= */ 12,
            /* sweepRounds= */ 5,
            /* sweepStretch= */ 0.001,
            /* sweepLoss= */ 0.003);
}
