package org.copse.internal.lighttree.heuristic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.copse.internal.graph.Adjacency;
import org.copse.internal.lighttree.branch.Branch;
import org.copse.internal.lighttree.branch.BranchAndBound;
import org.copse.internal.lighttree.branch.Decision;
import org.copse.internal.lighttree.branch.SearchHints;
import org.copse.internal.lighttree.dual.Arcs;
import org.copse.internal.lighttree.dual.DualAscent;
import org.copse.internal.lighttree.lagrange.MultiplierSearch;
import org.copse.internal.lighttree.presolve.Connectivity;
import org.copse.internal.lighttree.presolve.Presolve;
import org.copse.internal.lighttree.primal.Polish;
import org.copse.internal.lighttree.primal.RootedTree;
import org.copse.internal.lighttree.primal.SpanningForest;
import org.copse.internal.lighttree.primal.SpanningTreeHeuristic;
import org.copse.internal.lighttree.primal.StrongPruning;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Edits;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.problem.Solution;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.CoreParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.copse.internal.lighttree.settings.SizeThresholds;
import org.copse.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Finds trees for a quota or a budget in the <em>core</em>: the nodes that an ascent reaches by tight arcs (Wong's ascend and
 * prune). Where prizes are uneven, the core is little larger than a best tree and nearly holds one, but it offers rival
 * corridors between which a spanning tree chooses badly. At a multiplier, choosing is a prize-collecting problem, which
 * reductions nearly solve. So this solves a few of those, for trees on both sides of the goal, and then mixes them.
 */
public final class CoreSearch {

    private static final CoreParams TUNED = CoreParams.DEFAULT;

    private final SubproblemSolver solver;
    private final Cutoff cutoff;
    private final SearchContext context;
    private final Workers workers;
    private final SplittableRandom random;
    private final BooleanSupplier stop;
    private final ArrayDeque<Solution> pool = new ArrayDeque<>();
    private final AtomicLong work = new AtomicLong();
    /** The lower multiplier over the branch's. An ascent loses more on a larger tree, so the best bound's is too low. */
    private double shift;

    private final double firstSpread;
    private double spread;

    public CoreSearch(
            Subproblem sub, SubproblemSolver solver, Cutoff cutoff, SplittableRandom random, SearchContext context) {
        this.solver = solver;
        this.cutoff = cutoff;
        this.context = context.nested();
        workers = context.workers();
        this.random = random;
        stop = context.stop();
        boolean uneven = sub.hasPoorNodes();
        firstSpread = uneven ? TUNED.firstSpread() : TUNED.leastSpread();
        spread = firstSpread;
        shift = uneven ? 1 : 1 / Math.sqrt(spread);
    }

    public static boolean suits(Subproblem sub, Cutoff cutoff, SizeThresholds sizes) {
        return sub.size >= sizes.coreNodes() && cutoff.objective().welcomesNodes();
    }

    /** Offers the cutoff trees of a branch, by its listed links, and returns the work done. */
    public long improve(Branch branch, double lambda) {
        Subproblem decided = branch.decision().applyTo(branch.sub());
        return decided == null ? 0 : improve(decided, lambda);
    }

    /** Does the same for a whole subproblem. */
    public long improve(Subproblem decided, double lambda) {
        Subproblem sub = withGroupsEntered(decided);
        double[] lambdas = {shift * lambda, shift * spread * lambda};
        if (sub == null || !(lambdas[0] > 0 && lambdas[1] < Arcs.largestMultiplier(sub) / 4)) {
            return 0;
        }
        work.set(4L * sub.links.count);
        Subproblem core = coreOf(sub, lambdas);
        if (core == null || core.links.count > TUNED.mostCoreLinks()) {
            return work.get();
        }
        long allowance = Math.min(TUNED.mostWork(), TUNED.workPerLink() * core.links.count);
        @Nullable Solution[] trees = new Solution[lambdas.length];
        long seed = random.nextLong();
        workers.forEach(trees.length, (worker, i) -> trees[i] = collect(core, lambdas[i], seed + i, allowance));
        Solution lower = trees[0];
        Solution upper = trees[1];
        if (lower != null && upper != null) {
            aim(isLarge(lower), isLarge(upper));
            cutDown(core, isLarge(lower) ? lower : upper, lambdas[0]);
            mix(core, List.of(lower, upper), lambdas[0], allowance / 4);
            remember(lower);
            remember(upper);
            mix(
                    core,
                    Stream.concat(pool.stream(), Stream.ofNullable(cutoff.best()))
                            .toList(),
                    lambdas[0],
                    allowance / 2);
        }
        return work.get();
    }

    /** The prize-collecting problems know no groups, and their trees would leave out the far ones. */
    private static @Nullable Subproblem withGroupsEntered(Subproblem sub) {
        Edits edits = new Edits(sub);
        sub.allGroups().forEach(group -> edits.force(sub.richestOf(v -> group[v])));
        return edits.apply();
    }

    /** Adds a tree to those that are mixed, in place of the oldest. */
    public void remember(Solution tree) {
        pool.add(tree);
        if (pool.size() > TUNED.poolSize()) {
            pool.remove();
        }
    }

    private boolean isLarge(Solution tree) {
        return cutoff.objective() == Objective.MOST_PRIZE
                ? tree.weight > cutoff.heaviest()
                : tree.prize >= cutoff.quota();
    }

    /** Moves the next turn's multipliers toward trees on both sides of the goal, and closer once they are. */
    private void aim(boolean lowerIsLarge, boolean upperIsLarge) {
        double next = lowerIsLarge == upperIsLarge ? firstSpread : Math.max(TUNED.leastSpread(), Math.sqrt(spread));
        shift *= lowerIsLarge != upperIsLarge
                ? Math.pow(spread / next, random.nextDouble())
                : lowerIsLarge ? 1 / next : spread;
        shift = Math.max(0.5, Math.min(2, shift));
        spread = next;
    }

    private @Nullable Subproblem coreOf(Subproblem sub, double[] lambdas) {
        Arcs arcs = new Arcs(sub, sub.root(), workers);
        long[][] extra = new long[lambdas.length][];
        workers.forEach(extra.length, (worker, i) -> {
            DualAscent ascent = new DualAscent(arcs, TUNED.growth(), workers, stop);
            ascent.run(lambdas[i], cutoff.quota(), Scale.HUGE - 1, null);
            extra[i] = ascent.extraThrough(1);
            work.addAndGet(ascent.work());
        });
        boolean[] kept = sub.forced.clone();
        Stream.concat(pool.stream(), Stream.ofNullable(cutoff.best()))
                .map(sub::nodesOf)
                .forEach(held -> {
                    for (int v = 0; v < sub.size; v++) {
                        kept[v] |= held[v];
                    }
                });
        for (int v = 0; v < sub.size; v++) {
            kept[v] |= extra[0][v] == 0 || extra[1][v] == 0;
        }
        Subproblem core = stop.getAsBoolean() ? null : sub.restrictedTo(kept);
        if (core != null && sub.pairs != null && arcs.hasPoorNodes()) {
            core = Selection.linked(core, sub.pairs, lambdas[0], context);
        }
        return core == null
                ? null
                : new Connectivity(core.withLinks(core.links, null), cutoff.leastPrize() / 2)
                        .keep(0, 1)
                        .apply();
    }

    /** Returns a nearly best prize-collecting tree, with its true prize. */
    private @Nullable Solution collect(Subproblem core, double lambda, long seed, long allowance) {
        Subproblem priced = core.withPrizesTimes(lambda);
        Adjacency adjacency = core.adjacency();
        Cutoff own =
                new Cutoff(Objective.PRIZE_COLLECTING, priced.totalPrize(), Scale.HUGE - 1, 0, TUNED.closeEnough());
        DualAscent ascent = new DualAscent(new Arcs(priced, priced.root()), stop);
        ascent.run(1, own.quota(), Scale.HUGE - 1, null);
        StrongPruning likely = MultiplierSearch.suggestedTree(ascent, 1);
        own.offer(Polish.of(priced, likely.nodes(), own));
        Solution best = cutoff.best();
        RootedTree known = best == null
                ? null
                : RootedTree.span(priced, adjacency, core.nodesOf(best), Objective.PRIZE_COLLECTING);
        own.offer(known == null ? null : known.toSolution());
        // Most of the methods need a root, and the richest node of a good tree is seldom a wrong one.
        int root = core.richestOf(likely::holds);
        Subproblem rooted = Objects.requireNonNull(new Decision(new int[] {root}, true).applyTo(priced));
        work.addAndGet(solver.solve(rooted, 1, seed, own, 0, allowance, context.alone())
                .work());
        Solution found = own.best();
        RootedTree tree =
                found == null ? null : RootedTree.span(core, adjacency, core.nodesOf(found), Objective.AT_LEAST);
        return tree == null ? null : tree.toSolution();
    }

    private void cutDown(Subproblem core, Solution tree, double lambda) {
        boolean[] held = core.nodesOf(tree);
        int[] cluster = new int[core.size];
        Arrays.setAll(cluster, v -> held[v] ? 0 : 1);
        SpanningTreeHeuristic.near(
                new StrongPruning(new SpanningForest(core, core.root(), cluster), lambda), cutoff, stop);
    }

    /** Keeps the nodes that all the trees have, and searches among those that only some have. */
    private void mix(Subproblem core, List<Solution> trees, double lambda, long allowance) {
        List<boolean[]> held = trees.stream().map(core::nodesOf).toList();
        Edits edits = new Edits(core);
        for (int v = 0; v < core.size; v++) {
            int holding = 0;
            for (boolean[] tree : held) {
                holding += tree[v] ? 1 : 0;
            }
            if (holding == 0) {
                edits.delete(v);
            } else if (holding == held.size()) {
                edits.force(v);
            }
        }
        Subproblem mixed = edits.apply();
        mixed = mixed == null
                ? null
                : new Connectivity(mixed, cutoff.leastPrize()).keep(0, 1).apply();
        mixed = mixed == null ? null : new Presolve(cutoff, stop).apply(mixed, false);
        if (mixed == null) {
            return;
        }
        BranchAndBound search = new BranchAndBound(
                mixed,
                lambda,
                SearchHints.IN_PASSING.withCutWork(TUNED.cutWorkPerLink()),
                random.nextLong(),
                cutoff,
                context);
        while (search.hasWork() && search.work() < allowance && !stop.getAsBoolean()) {
            search.advance();
        }
        work.addAndGet(search.work());
    }
}
