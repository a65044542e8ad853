package org.copse.internal.lighttree.dual;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.copse.internal.geometry.KdTree;
import org.copse.internal.graph.LongHeap;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.settings.AscentParams;
import org.jspecify.annotations.Nullable;

/**
 * Bounds from below the slack on the way from an origin to each node, over all pairs of points. This is Dijkstra's method, in
 * which a {@link PairSearch} finds the arcs out of a node. It visits only the nodes that lie within a limit.
 *
 * <p><b>Why it holds.</b> Count each node's worst overload to the arcs into it, so that no slack is negative. Labels bound the
 * distances if no origin's exceeds what it pays, and no arc's head exceeds its tail by more than the slack. A node has its turn
 * when no open label is lower, and then mends each arc out of it by lowering the head, but not below itself. So the labels
 * that have had their turn never fall, and the arcs out of them stay mended. Arcs out of nodes at the limit need no mending.
 */
final class PairDistances {
    private static final AscentParams TUNED = AscentParams.DEFAULT;

    /** Each node takes a search of the k-d tree, so the clock is read after only a few. */
    private static final int NODES_BETWEEN_CHECKS = 64;

    private final DualAscent dual;
    private final KdTree tree;
    private final long[] overload;
    private final int[] slotOf;
    private final long[] label;
    private final LongHeap open = new LongHeap();
    /** With these, a search from a node finds the arcs out of it that are not yet mended. */
    private final PairSearch.Tolls tolls;

    private final PairSearch search;

    PairDistances(DualAscent dual, KdTree tree, PairSweep sweep, long[] overload, long limit) {
        this.dual = dual;
        this.tree = tree;
        this.overload = overload;
        slotOf = tree.slots();
        // The listed links overstate the distances. Labels that start a little low seldom have to fall.
        label = ReducedCostDistances.fromOrigins(
                dual, (long) Math.min(Scale.HUGE, (double) limit / TUNED.shortcut() + 2));
        Arrays.setAll(label, v -> Math.min(limit, shortened(label[v])));
        long[] toll = new long[label.length];
        for (int v = 0; v < label.length; v++) {
            if (label[v] < limit) {
                open.add(label[v], v);
            }
            toll[v] = toll(v);
        }
        tolls = new PairSearch.Tolls(tree, toll);
        search = sweep.search(tolls);
    }

    /** Returns the bounds by node, or null if it is told to stop. */
    long @Nullable [] run(BooleanSupplier stop) {
        for (int turn = 1; !open.isEmpty(); turn++) {
            long here = open.minKey();
            int node = open.removeMin();
            if (here == label[node]) {
                mendArcsOut(node);
            }
            if (turn % NODES_BETWEEN_CHECKS == 0 && stop.getAsBoolean()) {
                return null;
            }
        }
        return label;
    }

    long work() {
        return search.work();
    }

    private void mendArcsOut(int node) {
        long here = label[node];
        tolls.raise(slotOf[node], PairSearch.SKIPPED);
        // Not every listed link has a distance.
        Arcs arcs = dual.arcs;
        for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
            lower(arcs.tail[arc], here + dual.slackOut(node, arc));
        }
        for (search.start(slotOf[node], 0, -here); search.next(); ) {
            int head = tree.index(search.tail);
            long slack = search.value - toll(head) - dual.height[head] + overload[head] - search.stretchOfLast;
            lower(head, here + Math.max(0, shortened(slack)));
        }
    }

    private static long shortened(long distance) {
        return Math.min(distance, (long) (TUNED.shortcut() * (double) distance));
    }

    private void lower(int node, long distance) {
        if (distance < label[node]) {
            label[node] = distance;
            open.add(distance, node);
            tolls.raise(slotOf[node], toll(node));
        }
    }

    private long toll(int node) {
        return overload[node] - dual.height[node] - label[node];
    }
}
