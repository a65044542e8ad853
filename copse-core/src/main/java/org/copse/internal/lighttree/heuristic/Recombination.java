package org.copse.internal.lighttree.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.copse.internal.lighttree.branch.BranchAndBound;
import org.copse.internal.lighttree.branch.SearchHints;
import org.copse.internal.lighttree.branch.SteinerBounding;
import org.copse.internal.lighttree.primal.RootedTree;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Solution;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.RecombinationParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.jspecify.annotations.Nullable;

/** Keeps a pool of good trees, and finds the best tree in the union of a few of them by branch-and-bound. */
public final class Recombination {
    private static final RecombinationParams TUNED = RecombinationParams.DEFAULT;

    public long work;

    private final SplittableRandom random;
    private final SearchContext context;
    private final List<Solution> pool = new ArrayList<>();
    private int parents = 2;

    public Recombination(SplittableRandom random, SearchContext context) {
        this.random = random;
        this.context = context.nested();
    }

    /** Adds a tree, or any promising sites. The newest are the likeliest to hold something that the best tree lacks, so the oldest goes. */
    public void add(Solution tree) {
        if (pool.stream().noneMatch(other -> other.weight == tree.weight && Arrays.equals(other.sites, tree.sites))) {
            pool.add(tree);
        }
        if (pool.size() > TUNED.poolSize()) {
            pool.remove(0);
        }
    }

    private static void mark(Subproblem sub, Solution tree, boolean[] nodes) {
        boolean[] held = sub.nodesOf(tree);
        for (int v = 0; v < sub.size; v++) {
            nodes[v] |= held[v];
        }
    }

    /** Returns a tree that is better than the given one, made of its nodes and those of the latest and some others. */
    public @Nullable Solution improve(RootedTree tree, Cutoff cutoff) {
        Subproblem sub = tree.sub;
        boolean[] union = tree.holds.clone();
        for (int i = 0; i < Math.min(parents, pool.size()); i++) {
            mark(sub, pool.get(i == 0 ? pool.size() - 1 : random.nextInt(pool.size())), union);
        }
        Subproblem part = sub.restrictedTo(union);
        work += 2L * (sub.size + sub.links.count);
        if (part == null) {
            return null;
        }
        Cutoff own = cutoff.beyond(tree.toSolution());
        BranchAndBound search = new BranchAndBound(
                part, SteinerBounding.multiplier(cutoff), SearchHints.IN_PASSING, random.nextLong(), own, context);
        boolean finished =
                search.runFor(Math.max(TUNED.leastWork() + TUNED.workPerLink() * part.links.count, work / 4));
        parents = Math.max(1, Math.min(TUNED.mostParents(), parents + (finished ? 1 : -1)));
        work += search.work();
        return own.best();
    }
}
