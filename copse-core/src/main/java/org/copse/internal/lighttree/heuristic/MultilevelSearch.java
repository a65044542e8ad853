package org.copse.internal.lighttree.heuristic;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.copse.internal.graph.Adjacency;
import org.copse.internal.graph.DijkstraLabels;
import org.copse.internal.graph.Sorting;
import org.copse.internal.lighttree.lagrange.AllPairs;
import org.copse.internal.lighttree.primal.SpanningForest;
import org.copse.internal.lighttree.primal.SpanningTreeHeuristic;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.problem.Solution;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.CandidateParams;
import org.copse.internal.lighttree.settings.MultilevelParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.copse.internal.lighttree.settings.SizeThresholds;

/**
 * Finds where a tree should go when the rich places are far apart. Bounds then blend a small tree with a huge one, and suggest
 * neither a good route nor a good region. But a few points hold most of the prize, and the problem on those alone is soon solved.
 * It is then solved again on that tree's <em>corridor</em>: its own points, and those that are nearest to it for their prize. That
 * takes in the villages beside the tree and the cities far from it.
 */
public final class MultilevelSearch {
    private static final MultilevelParams TUNED = MultilevelParams.DEFAULT;

    private final Subproblem open;
    private final SubproblemSolver solver;
    private final SplittableRandom random;
    private final SearchContext context;
    private final Cutoff goal;
    private Cutoff own;
    private double lambda;
    private long work;

    private MultilevelSearch(
            Subproblem open,
            double guess,
            SubproblemSolver solver,
            Cutoff goal,
            SplittableRandom random,
            SearchContext context) {
        this.open = open;
        this.solver = solver;
        this.goal = goal;
        this.random = random;
        this.context = context;
        own = goal;
        lambda = guess;
    }

    public static boolean suits(Subproblem sub, Cutoff cutoff, SizeThresholds sizes) {
        return sub.pairs != null
                && sub.size > sizes.fewPoints() + 2 * sub.forcedNodes().length
                && sub.hasPoorNodes()
                && cutoff.objective().welcomesNodes();
    }

    /** Offers the cutoff trees of an open subproblem, from a guess at the multiplier, and returns the work done and the multiplier that suits the best of them. */
    public static SubproblemSolver.Outcome improve(
            Subproblem open,
            double guess,
            SubproblemSolver solver,
            Cutoff cutoff,
            SplittableRandom random,
            SearchContext context) {
        // The richest third of the points, the richest ninth and so on have links of their own.
        int factor = CandidateParams.DEFAULT.levelFactor();
        int[] levels = IntStream.iterate(open.size / factor, count -> count > 0, count -> count / factor)
                .filter(count -> count <= context.sizes().coarsePoints())
                .limit(Math.min(TUNED.levels(), context.workers().count()))
                .toArray();
        List<MultilevelSearch> searches = Arrays.stream(levels)
                .mapToObj(count -> new MultilevelSearch(
                        open,
                        guess,
                        solver,
                        cutoff,
                        random.split(),
                        context.nested().alone()))
                .toList();
        context.workers().forEach(levels.length, (worker, i) -> searches.get(i).startFrom(levels[i]));
        double lambda = 0;
        for (MultilevelSearch search : searches) {
            lambda = cutoff.offer(search.own.best()) ? search.lambda : lambda;
        }
        return new SubproblemSolver.Outcome(
                searches.stream().mapToLong(search -> search.work).sum(), lambda);
    }

    private void startFrom(int count) {
        boolean[] kept = open.forced.clone();
        Arrays.stream(Sorting.order(open.prize, open.size), open.size - count, open.size)
                .forEach(v -> kept[v] = true);
        Subproblem coarse = restricted(open, kept);
        own = fresh((long) (TUNED.richShare() * (double) Math.min(goal.quota(), coarse.totalPrize())));
        SpanningTreeHeuristic.quickTree(coarse, own);
        lambda = SpanningTreeHeuristic.start(SpanningForest.minimum(coarse), own, context.stop());
        solve(coarse, TUNED.mostWork());
        Solution tree = own.best();
        own = fresh(goal.quota());
        own.offer(tree);
        boolean gained = true;
        while (tree != null && gained && !context.isStopped()) {
            if (tree.sites.length > TUNED.largestTree()) {
                // Without the poor points, the multiplier has come out too high.
                lambda = 0;
                return;
            }
            long before = own.lastKey();
            searchCorridor(tree);
            gained = (double) (before - own.lastKey()) > TUNED.gain() * Math.abs((double) before);
            tree = own.best();
        }
    }

    /** Returns a cutoff that knows no tree, since a route may be worse than the best tree until its villages are added. */
    private Cutoff fresh(long quota) {
        return goal.objective() == Objective.MOST_PRIZE
                ? new Cutoff(Objective.MOST_PRIZE, 0, goal.heaviest(), goal.step(), 0)
                : new Cutoff(goal.objective(), quota, Scale.HUGE - 1, goal.step(), 0);
    }

    private void searchCorridor(Solution tree) {
        Subproblem sub = AllPairs.withTree(open, tree, context);
        boolean[] kept = sub.nodesOf(tree);
        int count = Math.max(TUNED.leastCorridor(), TUNED.corridorFactor() * tree.sites.length);
        Arrays.stream(Sorting.order(distancePerPrize(sub, kept), sub.size))
                .limit(count)
                .forEach(v -> kept[v] = true);
        work += 4L * sub.links.count;
        if (2 * count <= sub.size) {
            Subproblem corridor = restricted(sub, kept);
            if (own.best() == null) {
                SpanningTreeHeuristic.quickTree(corridor, own);
            }
            solve(corridor, Math.min(TUNED.mostWork(), TUNED.corridorWork() * count));
        }
    }

    private Subproblem restricted(Subproblem sub, boolean[] kept) {
        return Selection.linked(
                Objects.requireNonNull(sub.restrictedTo(kept)), Objects.requireNonNull(open.pairs), lambda, context);
    }

    private void solve(Subproblem part, long allowance) {
        SubproblemSolver.Outcome outcome =
                solver.solve(part, lambda, random.nextLong(), own, TUNED.gap(), allowance, context);
        lambda = outcome.lambda();
        work += outcome.work();
    }

    private static double[] distancePerPrize(Subproblem sub, boolean[] held) {
        Adjacency adjacency = sub.adjacency();
        DijkstraLabels labels = new DijkstraLabels(sub.size, Scale.HUGE);
        IntStream.range(0, sub.size).filter(v -> held[v]).forEach(v -> labels.offer(v, 0));
        for (int v = labels.next(); v != DijkstraLabels.NONE; v = labels.next()) {
            for (int arc = adjacency.first[v]; arc < adjacency.first[v + 1]; arc++) {
                labels.offer(adjacency.neighbour[arc], labels.distance(v) + sub.links.weight[adjacency.edge[arc]]);
            }
        }
        double[] ratio = new double[sub.size];
        Arrays.setAll(ratio, v -> (double) labels.distance(v) / (double) Math.max(1, sub.prize[v]));
        return ratio;
    }
}
