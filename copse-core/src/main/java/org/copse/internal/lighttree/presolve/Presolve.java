package org.copse.internal.lighttree.presolve;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.copse.internal.graph.Adjacency;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Edits;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.ReducedGraph;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.ReductionParams;
import org.jspecify.annotations.Nullable;

/** Repeats the structural tests until they stall. One instance serves one step of the search. */
public final class Presolve {
    private static final ReductionParams TUNED = ReductionParams.DEFAULT;

    /** Some milliseconds of tests, beside which reading the clock costs nothing. */
    private static final int NODES_BETWEEN_CHECKS = 4096;

    private final Cutoff cutoff;
    private final BooleanSupplier stop;
    private final ReductionTally tally;
    private long work;
    private double shareByDistances;

    public Presolve(Cutoff cutoff, BooleanSupplier stop) {
        this(cutoff, stop, ReductionTally.OFF);
    }

    /** Takes a tally that stands at the subproblem to be reduced. */
    public Presolve(Cutoff cutoff, BooleanSupplier stop, ReductionTally tally) {
        this.tally = tally;
        this.cutoff = cutoff;
        this.stop = stop;
    }

    /**
     * Returns a connected subproblem with a best tree of the given one, or null if that has no tree worth finding. The
     * given one must be connected and have all its links. A lone node that is lost on the way is offered to the cutoff.
     *
     * @param thorough whether to run the tests by distances too, which take as long as several ascents
     */
    public @Nullable Subproblem apply(Subproblem start, boolean thorough) {
        Subproblem sub = folds(start) ? fold(start, thorough) : start;
        double share = 1;
        while (sub != null && share > TUNED.worthRepeating() && !stop.getAsBoolean()) {
            work += 4L * (sub.size + sub.links.count);
            // These keep every best tree, bar useless dead ends, so they can share one set of edits.
            Edits edits = new Edits(sub);
            Adjacency adjacency = sub.adjacency();
            CutNodes.apply(sub, adjacency, cutoff.leastPrize(), edits);
            tally.credit("cut nodes", edits);
            if (cutoff.trustsExchanges() && cutoff.objective().welcomesNodes() && sub.root() >= 0) {
                BypassedLinks.apply(new VoronoiRegions(sub, adjacency), edits);
                tally.credit("bypassed links", edits);
            }
            share = edits.share();
            sub = edits.apply();
            if (sub != null && cutoff.trustsExchanges() && sub.root() >= 0) {
                // This one breaks ties, so it works alone.
                edits = new Edits(sub);
                ForcedLinks.apply(sub, edits);
                share += edits.share();
                sub = edits.apply();
                tally.credit("forced links", sub);
            }
            if (sub != null && share > TUNED.worthRepeating() && folds(sub)) {
                sub = fold(sub, thorough && share > 2 * TUNED.worthRepeating());
            }
        }
        return sub;
    }

    /** Returns a measure of the time taken that is the same on every run. */
    public long work() {
        return work;
    }

    /** Returns roughly what fraction of the links the tests by distances removed. */
    public double shareByDistances() {
        return shareByDistances;
    }

    private boolean folds(Subproblem sub) {
        return cutoff.trustsExchanges()
                && cutoff.objective().welcomesNodes()
                && !sub.hasGroups()
                && (cutoff.objective() == Objective.PRIZE_COLLECTING || sub.junctionCount() > 0);
    }

    private Subproblem fold(Subproblem sub, boolean thorough) {
        work += 6L * (sub.size + sub.links.count);
        ReducedGraph graph = new ReducedGraph(sub, cutoff.objective());
        applyDegreeTests(graph);
        if (thorough && graph.linkCount() > 0) {
            int before = graph.linkCount();
            applyDistanceTests(graph);
            shareByDistances = Math.max(shareByDistances, 1 - (double) graph.linkCount() / before);
        }
        cutoff.offer(graph.bestLostNode());
        return graph.toSubproblem();
    }

    private void applyDistanceTests(ReducedGraph graph) {
        LongLinks longLinks = new LongLinks(graph);
        PseudoElimination elimination = new PseudoElimination(graph);
        int before = Integer.MAX_VALUE;
        while (graph.linkCount() < (1 - TUNED.worthRepeating()) * before && !stop.getAsBoolean()) {
            before = graph.linkCount();
            work += graph.size + 16L * before;
            SteinerDistances distances = new SteinerDistances(graph);
            NearestVertex.apply(graph, distances);
            tally.credit("nearest vertex", graph);
            forEachNode("long links", graph, node -> longLinks.cutByForcedNodes(node, distances));
            forEachNode("long links", graph, longLinks::cutByDetours);
            forEachNode("pseudo-elimination", graph, node -> elimination.test(node, distances));
        }
        work += longLinks.work() + elimination.work();
    }

    private void forEachNode(String name, ReducedGraph graph, IntConsumer test) {
        for (int node = 0;
                node < graph.size && ((node + 1) % NODES_BETWEEN_CHECKS != 0 || !stop.getAsBoolean());
                node++) {
            test.accept(node);
        }
        tally.credit(name, graph);
        applyDegreeTests(graph);
    }

    private void applyDegreeTests(ReducedGraph graph) {
        DegreeTests.apply(graph);
        tally.credit("degree tests", graph);
    }
}
