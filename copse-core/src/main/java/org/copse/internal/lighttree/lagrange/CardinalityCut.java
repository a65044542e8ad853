package org.copse.internal.lighttree.lagrange;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.internal.graph.Sorting;
import org.copse.internal.lighttree.dual.Arcs;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.SearchContext;

/**
 * Bounds a subproblem by the fewest nodes that can hold its quota. Where weights nearly tie, a tree's weight is mostly its number
 * of links, and the ordinary bound gains up to a whole link by taking a fraction of a node.
 *
 * <p><b>Why it holds.</b> A tree whose prize reaches Q has at least K nodes, where K counts the forced nodes and then the richest
 * free ones up to Q. Add that inequality a times to the quota's: the tree also reaches the quota Q + aK if each prize p is
 * replaced by p + a. So every bound for that <em>surrogate</em> quota, on all trees or on those with some node or arc, holds for
 * the real one.
 */
public final class CardinalityCut {
    /** What a node counts for, as a multiple of the prize of the poorest that K takes. Each costs a multiplier search. */
    private static final int[] NODE_WEIGHTS = {1, 3, 9};
    /** The relaxation must lack this part of a node for the cut to be worth its ascents. */
    private static final double LEAST_VIOLATION = 0.05;

    private final Subproblem sub;
    private final long quota;
    private int fewestNodes;
    private long lastPrize;

    public CardinalityCut(Subproblem sub, long quota) {
        this.sub = sub;
        this.quota = quota;
        fewestNodes = sub.forcedNodes().length;
        long missing = quota - sub.forcedPrize();
        int[] byPrize = Sorting.order(sub.prize, sub.size);
        for (int i = sub.size - 1; i >= 0 && missing > 0; i--) {
            if (!sub.forced[byPrize[i]]) {
                lastPrize = sub.prize[byPrize[i]];
                missing -= lastPrize;
                fewestNodes++;
            }
        }
    }

    /** Returns whether the blend of a search's two trees that just meets the quota has too few nodes. */
    public boolean isViolatedBy(MultiplierSearch relaxation) {
        Probe small = relaxation.bracket.small;
        Probe large = relaxation.bracket.large;
        if (small == null
                || large == null
                || lastPrize == 0
                || sub.totalPrize() > Scale.HUGE / sub.size / NODE_WEIGHTS[NODE_WEIGHTS.length - 1]) {
            return false;
        }
        double share = (double) (quota - small.tree.prize()) / (double) (large.tree.prize() - small.tree.prize());
        return (1 - share) * nodes(small) + share * nodes(large) < fewestNodes - LEAST_VIOLATION;
    }

    private int nodes(Probe probe) {
        return (int) IntStream.range(0, sub.size).filter(probe.tree::holds).count();
    }

    /** Searches the multipliers of a few surrogate quotas, from the ordinary one's best. They find no trees. */
    public List<MultiplierSearch> bound(int root, double lambda, long ceiling, SearchContext context) {
        List<MultiplierSearch> searches = new ArrayList<>();
        for (int weight : NODE_WEIGHTS) {
            long perNode = lastPrize * weight;
            Subproblem surrogate = sub.withPrizes(v -> sub.prize[v] + perNode);
            Cutoff own = new Cutoff(Objective.AT_LEAST, quota + perNode * fewestNodes, ceiling, 0, 0);
            MultiplierSearch search = new MultiplierSearch(new Arcs(surrogate, root), 0, own, context);
            search.boundOnly(lambda / (1 + weight));
            searches.add(search);
            if (search.isBeyondCeiling()) {
                break;
            }
        }
        return searches;
    }
}
