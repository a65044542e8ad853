package org.copse.internal.lighttree.lagrange;

import org.copse.internal.lighttree.primal.StrongPruning;

/** One multiplier's bound, which holds over the subproblem's links, and the tree that the ascent suggests for it. */
public final class Probe {
    public final double lambda;
    public final long bound;
    public final StrongPruning tree;

    Probe(long bound, StrongPruning tree) {
        this.lambda = tree.lambda();
        this.bound = bound;
        this.tree = tree;
    }
}
