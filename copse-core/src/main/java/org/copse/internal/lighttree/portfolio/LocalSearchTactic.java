package org.copse.internal.lighttree.portfolio;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.copse.internal.lighttree.branch.SteinerBounding;
import org.copse.internal.lighttree.dual.Arcs;
import org.copse.internal.lighttree.dual.DualAscent;
import org.copse.internal.lighttree.heuristic.LargeNeighbourhoodSearch;
import org.copse.internal.lighttree.heuristic.Recombination;
import org.copse.internal.lighttree.lagrange.GuidedTrees;
import org.copse.internal.lighttree.primal.Annealing;
import org.copse.internal.lighttree.primal.KeyPathSearch;
import org.copse.internal.lighttree.primal.RootedTree;
import org.copse.internal.lighttree.primal.WeightingSearch;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.problem.Solution;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.LocalSearchParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.copse.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Improves a tree of the trunk by four methods, each of which gets more of the work while it finds better trees: patches
 * suit large sparse graphs, annealing suits dense ones, weighting suits nearly equal weights, and recombination brings in what
 * other starts have found.
 */
final class LocalSearchTactic extends Tactic.Serial {
    private static final LocalSearchParams TUNED = LocalSearchParams.DEFAULT;

    /** What one method has had of the work, and how lately it has found a better tree. */
    private static final class Account extends Scheduler.Claim {
        final String name;
        double promise = 1;

        Account(String name) {
            this.name = name;
        }
    }

    private final SplittableRandom random;
    private final SearchContext context;
    private final Recombination recombination;
    private final Account ofPatches = new Account("patches");
    private final Account ofAnnealing = new Account("annealing");
    private final Account ofWeighting = new Account("weighting");
    private final Account ofRecombination = new Account("recombination");

    private Account latest = ofPatches;
    private Subproblem trunk;
    private @Nullable Arcs arcs;
    private @Nullable LargeNeighbourhoodSearch patches;
    private @Nullable Annealing annealing;
    /** Null if the trunk does not suit it. */
    private @Nullable WeightingSearch weighting;
    /** The trunk holds only better trees than the best so far for sure, so this one may be worse. */
    private @Nullable RootedTree current;

    private @Nullable Solution adopted;
    private double urgency = 1;
    private double gap;
    private long work;

    LocalSearchTactic(Subproblem trunk, SplittableRandom random, SearchContext context) {
        this.trunk = trunk;
        this.random = random;
        this.context = context;
        recombination = new Recombination(random.split(), context);
    }

    /** Goes on in a smaller trunk, which must be connected to be of use. */
    void moveTo(Subproblem smaller, double itsGap) {
        gap = itsGap;
        if (smaller.links.count < 0.9 * trunk.links.count || (smaller.root() >= 0 && trunk.root() < 0)) {
            trunk = smaller;
            arcs = null;
        }
    }

    void learn(Solution tree) {
        recombination.add(tree);
    }

    @Override
    String name() {
        return latest.name;
    }

    @Override
    double share() {
        return Math.max(TUNED.leastShare(), Math.min(1, gap / TUNED.wideGap())) + TUNED.shareAfterGain() * urgency;
    }

    @Override
    long turn(Cutoff cutoff, long allowance) {
        long before = work;
        boolean firstTree = arcs == null || current == null;
        Arcs ground = arcs == null ? settleIn() : arcs;
        adopt(cutoff.best(), ground, cutoff);
        RootedTree tree = current;
        if (tree == null) {
            return allowance;
        }
        if (firstTree) {
            weighting = WeightingSearch.from(tree, random);
            ofWeighting.clock = latest.clock;
        }
        Account method = Scheduler.inTurn(Stream.of(ofPatches, ofAnnealing, ofRecombination, ofWeighting)
                        .filter(account -> account != ofWeighting || weighting != null))
                .get(0);
        latest = method;
        RootedTree found = context.log()
                .timed(method.name, () -> Optional.ofNullable(by(method, tree, ground, cutoff, allowance)))
                .orElse(null);
        boolean better = found != null && found.value() < tree.value();
        boolean best = false;
        if (found != null && better) {
            current = KeyPathSearch.improve(found, more -> work += more, context.stop());
            best = cutoff.offer(current.toSolution());
            adopted = cutoff.best();
        }
        long done = Math.max(1, work - before);
        double decay =
                Math.pow(0.5, (double) done / (TUNED.leastPatience() + TUNED.patiencePerLink() * trunk.links.count));
        method.promise = best ? 1 : method.promise * decay * decay;
        method.charge(done, suitability(method) * (0.2 + method.promise));
        urgency = best ? 1 : urgency * decay;
        return done;
    }

    private @Nullable RootedTree by(Account method, RootedTree tree, Arcs ground, Cutoff cutoff, long allowance) {
        if (method == ofPatches) {
            return byPatches(tree, ground, cutoff, allowance);
        } else if (method == ofAnnealing) {
            return byAnnealing(tree, allowance);
        } else if (method == ofWeighting) {
            work += allowance;
            return Objects.requireNonNull(weighting).run(allowance);
        }
        return byRecombination(tree, ground, cutoff);
    }

    /** Annealing moves one node at a time, so it needs many nodes that have several links to the tree. */
    private double suitability(Account method) {
        if (method == ofAnnealing) {
            boolean dense = trunk.links.count > 3L * trunk.size;
            return dense ? 4 : trunk.size < 2000 ? 0.3 : 0.03;
        }
        return method == ofWeighting ? TUNED.weightingShare() : 1;
    }

    private Arcs settleIn() {
        // Better trees need no proof, so the listed links will do.
        Arcs fresh = new Arcs(trunk.withLinks(trunk.links, null), trunk.root());
        arcs = fresh;
        patches = null;
        annealing = null;
        current = null;
        adopted = null;
        return fresh;
    }

    private void adopt(@Nullable Solution best, Arcs ground, Cutoff cutoff) {
        if (best != null && best != adopted) {
            adopted = best;
            work += 6L * (trunk.size + trunk.links.count);
            RootedTree like = GuidedTrees.like(best, ground, cutoff.objective());
            like = like == null ? null : KeyPathSearch.improve(like, more -> work += more, context.stop());
            if (like != null && (current == null || like.value() < current.value())) {
                if (current != null) {
                    learn(current.toSolution());
                }
                current = like;
                cutoff.offer(like.toSolution());
            }
        }
    }

    private @Nullable RootedTree byPatches(RootedTree tree, Arcs ground, Cutoff cutoff, long allowance) {
        LargeNeighbourhoodSearch search = patches == null
                ? new LargeNeighbourhoodSearch(ground.sub, ground.adjacency, random.split(), context)
                : patches;
        patches = search;
        long before = search.work();
        boolean[] nodes = search.improve(tree, cutoff, SteinerBounding.multiplier(cutoff), allowance);
        work += search.work() - before;
        return tree.respan(nodes);
    }

    private @Nullable RootedTree byAnnealing(RootedTree tree, long allowance) {
        if (annealing == null) {
            annealing = new Annealing(tree, random.split());
        }
        long before = annealing.work();
        RootedTree found = annealing.run(allowance);
        work += annealing.work() - before;
        if (found == null) {
            return null;
        }
        learn(found.toSolution());
        return tree.respan(tree.sub.nodesOf(found.toSolution()));
    }

    /** Ascends from a random root and in a random manner, so that each ascent favours other links. */
    private @Nullable DualAscent ascend(Subproblem sub, Cutoff cutoff) {
        int[] forced = sub.forcedNodes();
        DualAscent ascent = new DualAscent(
                new Arcs(sub, forced.length == 0 ? -1 : forced[random.nextInt(forced.length)]),
                random.nextDouble(1.3, 3),
                Workers.ALONE,
                context.stop());
        boolean finished = ascent.run(SteinerBounding.multiplier(cutoff), cutoff.quota(), Scale.HUGE - 1, null);
        work += ascent.work() + 8L * (sub.size + sub.links.count);
        return finished ? ascent : null;
    }

    /** Among uneven prizes, the nodes that tight arcs reach are few more than a best tree's, and nearly always hold one. */
    private boolean learnCore(DualAscent ascent, RootedTree tree) {
        Subproblem sub = tree.sub;
        long[] extra = ascent.extraThrough(1);
        boolean[] core = new boolean[sub.size];
        int size = 0;
        for (int v = 0; v < sub.size; v++) {
            core[v] = extra[v] == 0;
            size += core[v] ? 1 : 0;
        }
        boolean narrow = size < TUNED.narrowCore() * tree.order.length && 2 * size < sub.size;
        if (narrow) {
            learn(new Solution(sub.sitesOf(core, new IntArrayList()), 0, 0));
        }
        return narrow;
    }

    private @Nullable RootedTree byRecombination(RootedTree tree, Arcs ground, Cutoff cutoff) {
        DualAscent ascent = ascend(ground.sub, cutoff);
        RootedTree built =
                ascent == null || (cutoff.objective() == Objective.PRIZE_COLLECTING && learnCore(ascent, tree))
                        ? null
                        : GuidedTrees.byAscent(ascent, cutoff.objective(), random);
        if (built != null) {
            learn(KeyPathSearch.improve(built, more -> work += more, context.stop())
                    .toSolution());
        }
        long before = recombination.work;
        Solution better = recombination.improve(tree, cutoff);
        work += recombination.work - before;
        return better == null ? null : tree.respan(ground.sub.nodesOf(better));
    }
}
