package org.copse.internal.lighttree.lagrange;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.copse.internal.lighttree.dual.Arcs;
import org.copse.internal.lighttree.dual.DualAscent;
import org.copse.internal.lighttree.dual.ReducedCostFixing;
import org.copse.internal.lighttree.primal.ShortestPathHeuristic;
import org.copse.internal.lighttree.primal.SpanningForest;
import org.copse.internal.lighttree.primal.SpanningTreeHeuristic;
import org.copse.internal.lighttree.primal.StrongPruning;
import org.copse.internal.lighttree.primal.TreeKnapsack;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.settings.MultiplierParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.copse.internal.lighttree.settings.SizeThresholds;
import org.copse.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/** Searches for the multiplier with the best bound over a subproblem's links, and for good trees along the way. */
public final class MultiplierSearch {
    private static final MultiplierParams TUNED = MultiplierParams.DEFAULT;

    public final Arcs arcs;
    public final ReducedCostFixing fixing;
    public final MultiplierBracket bracket;
    public final long quota;

    private final Cutoff cutoff;
    private final double leastLambda;
    private final Workers workers;
    private final SizeThresholds sizes;
    private final BooleanSupplier stop;
    private final DualAscent[] ascents;
    private @Nullable Probe best;
    private boolean beyondCeiling;
    /** Whether a tree has been cut from the best probe's forest. */
    private boolean isBestCut;
    /** By ascent: whether its bounds on nodes and arcs are still to be recorded. */
    private final boolean[] unrecorded;

    private double lambda;
    private long work;

    /** Prepares a search among the multipliers from a least one on. */
    public MultiplierSearch(Arcs arcs, double leastLambda, Cutoff cutoff, SearchContext context) {
        this.arcs = arcs;
        this.leastLambda = leastLambda;
        this.cutoff = cutoff;
        workers = context.workers();
        sizes = context.sizes();
        stop = context.stop();
        quota = cutoff.quota();
        fixing = new ReducedCostFixing(arcs);
        bracket = new MultiplierBracket(cutoff, leastLambda, arcs.largestMultiplier());
        // One ascent of a huge graph keeps several threads busy.
        int busy =
                arcs.sub.size >= sizes.hugeNodes() ? workers.count() / TUNED.threadsPerHugeAscent() : workers.count();
        int fitting = TUNED.mostLinksAtOnce() / (arcs.sub.links.count + 1);
        ascents = new DualAscent[Math.max(1, Math.min(TUNED.mostAtOnce(), Math.min(fitting, busy)))];
        unrecorded = new boolean[ascents.length];
        Arrays.setAll(ascents, i -> new DualAscent(arcs, context));
    }

    /** Searches from a guess. A {@code rough} one is a spanning tree's among poor nodes, which is a fifth to twice too high. */
    public void search(double guess, boolean rough) {
        if (cutoff.objective() == Objective.PRIZE_COLLECTING) {
            lambda = 1;
            probe(new double[] {1});
            recordAscents();
            return;
        }
        lambda = Math.max(leastLambda, guess);
        probe(rough ? bracket.below(guess, ascents.length) : bracket.around(guess, ascents.length));
        if (isLarge()) {
            followForests();
        }
        for (int step = 1; step < TUNED.mostSteps() && isPromising(); step++) {
            probe(bracket.next(ascents.length));
        }
        if (!beyondCeiling && !isBestCut) {
            cutTrees();
        }
        recordAscents();
    }

    /** Searches for the bound alone. */
    void boundOnly(double guess) {
        lambda = guess;
        probe(bracket.around(guess, ascents.length));
        for (int step = 1; step < TUNED.mostSteps() && isPromising(); step++) {
            probe(bracket.next(ascents.length));
        }
        recordAscents();
    }

    private boolean isLarge() {
        return arcs.sub.size >= sizes.largeNodes()
                && !arcs.hasPoorNodes()
                && cutoff.objective().welcomesNodes();
    }

    /**
     * On a large graph, a good tree now serves a time limit, and shows sooner that the bound is good enough. The multiplier at
     * which a forest gives that tree is a much better next try than a blind step.
     */
    private void followForests() {
        for (int step = 0; step < TUNED.mostForests() && best != null && !beyondCeiling; step++) {
            long bound = best.bound;
            double next = SpanningTreeHeuristic.near(
                    best.tree,
                    cutoff,
                    () -> stop.getAsBoolean()
                            || (arcs.sub.pairs == null && cutoff.quota() == quota && bound > cutoff.ceiling()));
            isBestCut = true;
            // Beyond the ascent's own tree the forest is a poor one, so it overstates a rise.
            next = next > lambda ? Math.min((lambda + next) / 2, TUNED.mostRise() * lambda) : next;
            if (!isPromising() || bracket.isClosed()) {
                return;
            }
            probe(bracket.around(next, ascents.length));
        }
    }

    /** Returns whether the bound is a blend of two trees that are far apart in size. */
    public boolean isBlend() {
        Probe small = bracket.small;
        Probe large = bracket.large;
        return small != null
                && large != null
                && (double) Math.min(quota - small.tree.prize(), large.tree.prize() - quota)
                        > TUNED.blend() * (double) (quota - arcs.sub.forcedPrize());
    }

    /** Returns whether the links hold no tree within the ceiling. */
    public boolean isBeyondCeiling() {
        return beyondCeiling || (best != null && best.bound > cutoff.ceiling());
    }

    /** Returns the probe with the best bound; null if the search was stopped, or ended, before one was complete. */
    public @Nullable Probe best() {
        return best;
    }

    /** Returns the multiplier of the best bound. */
    public double lambda() {
        return lambda;
    }

    public DualAscent ascent() {
        return ascents[0];
    }

    public long work() {
        return work + Arrays.stream(ascents).mapToLong(DualAscent::work).sum();
    }

    private boolean isPromising() {
        if (beyondCeiling || best == null || stop.getAsBoolean()) {
            return false;
        }
        // The way to a group may leave every tree too large. The bound is nearly concave, so a deep fall ends the
        // search too.
        Probe lowest = bracket.small == null && bracket.large != null ? bracket.large : best;
        return best.bound < cutoff.ceiling()
                && best.bound - lowest.bound < cutoff.ceiling() - best.bound
                && bracket.peak() - (double) best.bound > TUNED.negligible() * (double) (cutoff.ceiling() - best.bound);
    }

    private void probe(double[] lambdas) {
        @Nullable Probe[] probes = new Probe[lambdas.length];
        workers.forEach(lambdas.length, (worker, i) -> {
            recordAscent(i);
            probes[i] = evaluate(ascents[i], lambdas[i]);
            unrecorded[i] = probes[i] != null && arcs.sub.pairs == null;
        });
        for (int i = 0; i < probes.length && !beyondCeiling; i++) {
            Probe probe = probes[i];
            beyondCeiling = ascents[i].bound() > cutoff.ceiling();
            if (beyondCeiling) {
                lambda = lambdas[i];
            } else if (probe != null) {
                bracket.add(probe);
                if (best == null || probe.bound > best.bound) {
                    best = probe;
                    isBestCut = false;
                    lambda = probe.lambda;
                }
            }
        }
    }

    /** Recording waits as long as it can, because a better tree makes it rule out more, or makes it needless. */
    private void recordAscents() {
        if (!isBeyondCeiling() && !stop.getAsBoolean()) {
            workers.forEach(ascents.length, (worker, i) -> recordAscent(i));
        }
    }

    private void recordAscent(int i) {
        if (unrecorded[i]) {
            unrecorded[i] = false;
            fixing.record(ascents[i], Math.max(cutoff.ceiling(), ascents[i].bound()));
        }
    }

    private @Nullable Probe evaluate(DualAscent ascent, double at) {
        if (!ascent.run(at, quota, cutoff.ceiling(), null) || ascent.bound() > cutoff.ceiling()) {
            return null;
        }

        return new Probe(ascent.bound(), suggestedTree(ascent, at));
    }

    /** Returns the most profitable tree along an ascent. */
    public static StrongPruning suggestedTree(DualAscent ascent, double at) {
        Arcs arcs = ascent.arcs;
        int[] clusters = ascent.clusters();
        int[] keeping = ascent.touchedNodes();
        int origin = arcs.hasOrigin() ? ascent.summit() : -1;
        StrongPruning tree = new StrongPruning(new SpanningForest(arcs.sub, origin, clusters), at, keeping);
        if (!arcs.hasPoorNodes()) {
            return tree;
        }
        // The ascent has paid for the way to each group, which a spanning forest would not follow.
        int own = clusters[ascent.summit()];
        for (int node : keeping) {
            int far = clusters[node];
            Arrays.setAll(clusters, v -> clusters[v] == far ? own : clusters[v]);
        }
        for (boolean[] group : arcs.sub.groups) {
            Arrays.setAll(clusters, v -> group[v] && tree.holds(v) ? own : clusters[v]);
        }
        int[] byPaths = ShortestPathHeuristic.relabel(
                arcs.sub, arcs.adjacency, ascent.linkSlacks(), at, ascent.summit(), clusters);
        StrongPruning other = new StrongPruning(new SpanningForest(arcs.sub, origin, byPaths), at, keeping);
        return other.profit() > tree.profit() ? other : tree;
    }

    private void cutTrees() {
        List<Probe> sources =
                Stream.of(bracket.large, bracket.small).filter(Objects::nonNull).toList();
        Cutoff[] found = new Cutoff[sources.size()];
        long[] steps = new long[found.length];
        workers.forEach(found.length, (worker, i) -> {
            found[i] = cutoff.copy();
            steps[i] = TreeKnapsack.improve(sources.get(i).tree, found[i], TUNED.effortPerNode() * arcs.sub.size, stop)
                    / 4;
        });
        for (int i = 0; i < found.length; i++) {
            cutoff.offer(found[i].best());
            work += steps[i];
        }
    }
}
