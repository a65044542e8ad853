package org.copse.internal.lighttree.branch;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.copse.internal.graph.Sorting;
import org.copse.internal.lighttree.dual.ReducedCostFixing;
import org.copse.internal.lighttree.lagrange.MultiplierSearch;
import org.copse.internal.lighttree.lagrange.Probe;
import org.copse.internal.lighttree.primal.StrongPruning;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Edits;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.BranchingParams;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the nodes to branch on.
 *
 * <p>Where the bound blends a small tree with a large one, losing one node hardly changes either, so it takes a whole set:
 * all of the small tree if nothing is known of the tree yet, or else a remote cluster of the large tree, or the nodes whose own bounds are high enough to cripple
 * the large tree. Otherwise it takes one node. Without a root, that is a hub of the likely tree, which makes a good root.
 * With one, it is a hub that the large tree has and the small one lacks. Among uneven prizes, a rich node counts for more than a hub.
 */
final class BranchingRule {
    /** More than any degree, so that a rank always decides. */
    private static final double DECISIVE = 1e6;

    private static final BranchingParams TUNED = BranchingParams.DEFAULT;

    private final MultiplierSearch relaxation;
    private final Subproblem sub;
    private final ReducedCostFixing fixing;
    private final Probe best;
    private final StrongPruning large;
    private final @Nullable StrongPruning small;
    private final Edits edits;
    private final Cutoff cutoff;

    /** The bounds on nodes only steer the choice, so they may be forecasts. */
    BranchingRule(MultiplierSearch relaxation, ReducedCostFixing fixing, Probe best, Edits edits, Cutoff cutoff) {
        this.relaxation = relaxation;
        this.best = best;
        this.edits = edits;
        this.cutoff = cutoff;
        sub = relaxation.arcs.sub;
        this.fixing = fixing;
        large = relaxation.bracket.large == null ? best.tree : relaxation.bracket.large.tree;
        small = relaxation.bracket.small == null ? null : relaxation.bracket.small.tree;
    }

    /** Returns undecided nodes in rising order; none only if there are none. */
    int[] choose(long key) {
        if (small != null && relaxation.isBlend()) {
            int[] set = !relaxation.arcs.hasOrigin()
                    ? undecided(small::holds)
                    : sub.groups.size() < TUNED.mostGroups() ? remoteNodes(small, key) : new int[0];
            // Among points, a junction in a group would keep stand-ins from using it.
            set = Arrays.stream(set)
                    .filter(v -> sub.pairs == null || !sub.isJunction(v))
                    .toArray();
            if (set.length > 0) {
                return set;
            }
        }
        int node = hub();
        return node < 0 ? new int[0] : new int[] {node};
    }

    /** A blend pays for only a part of the way to a cluster that the large tree has and the small one lacks. */
    private int[] remoteNodes(StrongPruning lacking, long key) {
        int[] branch = large.remoteBranch(
                v -> !lacking.holds(v), TUNED.far() * (double) Math.max(0, cutoff.ceiling() - best.bound));
        int[] nodes = Arrays.stream(branch).filter(edits::isUndecided).toArray();
        return nodes.length > 0 ? nodes : farNodes(key);
    }

    private int[] farNodes(long key) {
        boolean keyIsWeight = cutoff.objective() != Objective.MOST_PRIZE;
        if (!keyIsWeight && sub.hasGroups()) {
            return new int[0];
        }
        int[] nodes = undecided(large::holds);
        long[] bounds = Arrays.stream(nodes).mapToLong(fixing::ifIn).toArray();
        int[] order = Sorting.order(bounds, bounds.length);
        long surplus = large.prize() - relaxation.quota;
        int at = order.length - 1;
        while (at > 0 && surplus >= sub.prize[nodes[order[at]]]) {
            surplus -= sub.prize[nodes[order[at--]]];
        }
        long base = keyIsWeight ? Math.max(key, best.bound) : best.bound;
        long threshold = at < 0 ? base : bounds[order[at]];
        boolean far = (double) (threshold - base) > TUNED.far() * (double) Math.max(0, cutoff.ceiling() - base);
        return far ? undecided(v -> fixing.ifIn(v) >= threshold) : new int[0];
    }

    private int[] undecided(IntPredicate condition) {
        return IntStream.range(0, sub.size)
                .filter(v -> edits.isUndecided(v) && condition.test(v))
                .toArray();
    }

    private int hub() {
        boolean rooted = relaxation.arcs.root >= 0;
        int[] degree = large.degrees();
        double gap = (double) Math.max(0, cutoff.ceiling() - best.bound) + 1;
        boolean[] grouped = new boolean[sub.size];
        for (boolean[] group : sub.anchors == null ? sub.groups : List.of(sub.anchors)) {
            IntStream.range(0, sub.size).forEach(v -> grouped[v] |= group[v]);
        }
        double perPrize = relaxation.arcs.hasPoorNodes() ? TUNED.wholePrize() / (double) (1 + large.prize()) : 0;
        int choice = -1;
        double top = Double.NEGATIVE_INFINITY;
        for (int v = 0; v < degree.length; v++) {
            if (edits.isUndecided(v)) {
                boolean inBoth = small != null && small.holds(v);
                int rank = !large.holds(v) ? 0 : inBoth == rooted ? 1 : 2;
                // A node that is forced stands for its whole group, and gives stronger bounds.
                rank += grouped[v] ? 3 : 0;
                double priceOfForcing = (double) Math.max(0, fixing.ifIn(v) - best.bound) / gap;
                double score = DECISIVE * rank
                        + Math.min(TUNED.wholePrize(), perPrize * (double) sub.prize[v])
                        + degree[v]
                        + (rooted
                                ? priceOfForcing
                                        + TUNED.unusedLink() * (relaxation.arcs.adjacency.degree(v) - degree[v])
                                : -priceOfForcing);
                if (score > top) {
                    top = score;
                    choice = v;
                }
            }
        }
        return choice;
    }
}
