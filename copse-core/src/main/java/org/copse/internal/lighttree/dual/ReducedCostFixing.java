package org.copse.internal.lighttree.dual;

import java.util.Arrays;
import org.copse.internal.graph.Sorting;
import org.copse.internal.lighttree.problem.Edits;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.problem.Subproblem;

/**
 * The best bounds, over several ascents with one root, on the trees that hold a node, leave it out, or use an arc. Each
 * holds for any multiplier, so the greatest does.
 */
public final class ReducedCostFixing {
    /** Bounds are sorted by this many of their leading bits, which is quick and loses less than a millionth of their spread. */
    private static final int SORTED_BITS = 22;

    private final Arcs arcs;
    private final Subproblem sub;
    private final long[] ifIn;
    private final long[] ifOut;
    private final boolean[] ruledOut;

    public ReducedCostFixing(Arcs arcs) {
        this.arcs = arcs;
        sub = arcs.sub;
        ifIn = new long[sub.size];
        ifOut = new long[sub.size];
        ruledOut = new boolean[arcs.tail.length];
    }

    ReducedCostFixing copy() {
        ReducedCostFixing copy = new ReducedCostFixing(arcs);
        System.arraycopy(ifIn, 0, copy.ifIn, 0, ifIn.length);
        System.arraycopy(ifOut, 0, copy.ifOut, 0, ifOut.length);
        System.arraycopy(ruledOut, 0, copy.ruledOut, 0, ruledOut.length);
        return copy;
    }

    /** From now on, the bounds are for the trees that hold a node, or for those that do not. */
    void decide(int node, boolean held) {
        (held ? ifOut : ifIn)[node] = Scale.HUGE;
    }

    /** Returns a bound on the trees that hold the node. */
    public long ifIn(int node) {
        return ifIn[node];
    }

    /** Returns a bound on the trees that leave the node out. */
    public long ifOut(int node) {
        return ifOut[node];
    }

    boolean rulesOut(int arc) {
        return ruledOut[arc];
    }

    /** Records a finished ascent on a subproblem that has all its links. */
    public void record(DualSolution dual, long ceiling) {
        long[] extra = ReducedCostDistances.fromOrigins(dual, ceiling - dual.bound() + 1);
        long[] onward = arcs.root >= 0 && arcs.hasJunctions
                ? ReducedCostDistances.toUsefulNode(dual, ceiling - dual.bound() + 1)
                : null;
        synchronized (this) {
            for (int v = 0; v < sub.size; v++) {
                // Some best tree has no free leaf without a prize, so it goes on from v by other arcs than it came by.
                long base = dual.bound() + (onward == null || v == arcs.root ? 0 : onward[v]);
                ifIn[v] = Math.max(ifIn[v], base + extra[v]);
                for (int arc = arcs.first[v], end = arcs.first[v + 1]; arc < end; arc++) {
                    ruledOut[arc] |= extra[arcs.tail[arc]] + dual.slack[arc] > ceiling - base;
                }
            }
            recordUnspent(dual, dual.bound());
        }
    }

    /** Records a bound for the trees through each node, as {@code bound + extra[v]}, and nothing about arcs. */
    public synchronized void recordNodes(long bound, long[] extra) {
        Arrays.setAll(ifIn, v -> Math.max(ifIn[v], bound + extra[v]));
    }

    /** Records a bound for the trees without each node. */
    synchronized void recordUnspent(DualSolution dual, long bound) {
        if (arcs.root >= 0) {
            long[] unspent = dual.extraWithout();
            for (int v = 0; v < sub.size; v++) {
                ifOut[v] = sub.forced[v] ? 0 : Math.max(ifOut[v], bound + unspent[v]);
            }
        }
    }

    /**
     * Returns a bound on all trees that reach the quota. Each holds a given node or not. And however it collects its prize,
     * it holds a node whose bound is at least the one at which the nodes, taken by rising bound, first reach the quota.
     */
    public long bound(long quota) {
        long bound = 0;
        for (int v = 0; v < sub.size; v++) {
            bound = Math.max(bound, sub.forced[v] ? ifIn[v] : Math.min(ifIn[v], ifOut[v]));
        }
        long[] coarse = new long[sub.size];
        long least = Arrays.stream(ifIn).min().orElse(0);
        long spread = Arrays.stream(ifIn).max().orElse(0) - least;
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(spread) - SORTED_BITS);
        Arrays.setAll(coarse, v -> (ifIn[v] - least) >> shift);
        long missing = quota;
        for (int v : Sorting.order(coarse, sub.size)) {
            missing -= sub.prize[v];
            if (missing <= 0) {
                return Math.max(bound, least + (coarse[v] << shift));
            }
        }
        return bound;
    }

    /** Returns the edits to the nodes that keep a best tree within the ceiling. {@code same} may have other links. */
    public Edits nodeEdits(Subproblem same, long ceiling) {
        return editNodes(new Edits(same), ceiling);
    }

    private Edits editNodes(Edits edits, long ceiling) {
        for (int v = 0; v < sub.size; v++) {
            if (ifIn[v] > ceiling) {
                edits.delete(v);
            }
            if (ifOut[v] > ceiling) {
                edits.force(v);
            }
        }
        return edits;
    }

    /** Returns the edits to nodes and links that keep a best tree within the ceiling. */
    public Edits edits(long ceiling) {
        return addTo(new Edits(sub), ceiling);
    }

    /** Adds the same to other edits. Each is true of every tree within the ceiling whose leaves all serve a purpose. */
    public Edits addTo(Edits edits, long ceiling) {
        editNodes(edits, ceiling);
        boolean[] oneWayGone = new boolean[sub.links.count];
        for (int v = 0; v < sub.size; v++) {
            for (int arc = arcs.first[v], end = arcs.first[v + 1]; arc < end; arc++) {
                if (ruledOut[arc] || v == arcs.root) {
                    if (oneWayGone[arcs.link[arc]]) {
                        edits.cut(arcs.link[arc]);
                    }
                    oneWayGone[arcs.link[arc]] = true;
                }
            }
        }
        return edits;
    }
}
