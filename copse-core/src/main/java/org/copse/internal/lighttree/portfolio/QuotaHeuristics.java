package org.copse.internal.lighttree.portfolio;

import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.copse.internal.lighttree.branch.Branch;
import org.copse.internal.lighttree.heuristic.CoreSearch;
import org.copse.internal.lighttree.heuristic.MultilevelSearch;
import org.copse.internal.lighttree.heuristic.PatchSearch;
import org.copse.internal.lighttree.heuristic.SubproblemSolver;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Solution;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.QuotaScheduleParams;
import org.copse.internal.lighttree.settings.SearchContext;

/**
 * Improves the best tree for a quota or a budget. Among uneven prizes it has an <em>opening</em>, for which the proof waits,
 * because a good tree lets the first bounds rule out much. From then on the core and patches take turns, and one keeps its turn
 * while it finds notably better trees.
 */
final class QuotaHeuristics extends Tactic {
    private static final QuotaScheduleParams TUNED = QuotaScheduleParams.DEFAULT;

    private enum Method {
        MULTILEVEL("richest points"),
        CORE("core"),
        PATCHES("patches");

        final String label;

        Method(String label) {
            this.label = label;
        }
    }

    private final Subproblem whole;
    private final Cutoff cutoff;
    private final DoubleConsumer onMultiplier;
    private final SearchContext context;
    private final SplittableRandom random;
    private final CoreSearch core;
    private final PatchSearch patches;
    private final boolean hasCore;
    private boolean levelsAreLeft;
    private Method next;
    private Method latest = Method.PATCHES;
    private boolean opening;

    private double share = TUNED.mostShare() / 4;
    private boolean decisive;

    /** The listener hears the multiplier of the opening's tree, since the proof's own is far off while its tree is poor. */
    QuotaHeuristics(Subproblem sub, long seed, Cutoff cutoff, DoubleConsumer onMultiplier, SearchContext context) {
        this.onMultiplier = onMultiplier;
        whole = sub;
        this.cutoff = cutoff;
        this.context = context;
        random = new SplittableRandom(seed);
        core = new CoreSearch(sub, Search.solver(), cutoff, random, context);
        patches = new PatchSearch(sub, cutoff, random, context);
        hasCore = CoreSearch.suits(sub, cutoff, context.sizes());
        levelsAreLeft = MultilevelSearch.suits(sub, cutoff, context.sizes());
        opening = hasCore && sub.hasPoorNodes();
        next = opening || (hasCore && sub.size >= TUNED.patchesFirst()) ? Method.CORE : Method.PATCHES;
    }

    @Override
    String name() {
        return latest.label;
    }

    @Override
    double share() {
        return share;
    }

    /** Returns whether the proof is to wait. The opening begins as soon as there is a multiplier. */
    boolean isAwaited(Branch branch) {
        return opening && !branch.hints().guessing();
    }

    /** Takes a nearly best tree at some multiplier, which the core is to mix with its own. */
    void learn(Solution tree) {
        core.remember(tree);
        next = hasCore && !opening ? Method.CORE : next;
        share = TUNED.mostShare();
    }

    /** Returns whether the last round found so much better a tree that the bounds should now have their turn. */
    boolean wasDecisive() {
        return decisive;
    }

    /** Runs one method on all threads, and returns the work done. The key is the search's bound. */
    long round(Solution best, Branch branch, double lambda, long key) {
        long before = cutoff.lastKey();
        boolean awaited = isAwaited(branch);
        boolean startsWithLevels = awaited && levelsAreLeft && branch.hints().blended();
        levelsAreLeft = false;
        latest = startsWithLevels ? Method.MULTILEVEL : next;
        long done = context.log().timed(name(), () -> run(best, branch, lambda));
        double gain = (double) (before - cutoff.lastKey());
        decisive = gain > TUNED.decisive() * (double) (before - key);
        if (awaited) {
            opening = latest == Method.MULTILEVEL;
            share = TUNED.mostShare();
        } else {
            plan(gain > TUNED.notable() * (double) (before - key));
        }
        return done;
    }

    private long run(Solution best, Branch branch, double lambda) {
        return switch (latest) {
            case MULTILEVEL -> searchLevels(lambda);
            case CORE -> core.improve(branch, lambda);
            case PATCHES -> patches.improve(best, lambda);
        };
    }

    private long searchLevels(double lambda) {
        SubproblemSolver.Outcome outcome =
                MultilevelSearch.improve(whole, lambda, Search.solver(), cutoff, random, context);
        // At too low a multiplier the core would hold only a tiny tree.
        onMultiplier.accept(Math.max(lambda, outcome.lambda()));
        return outcome.work();
    }

    private void plan(boolean gained) {
        opening = false;
        share = gained
                ? TUNED.mostShare()
                : Math.max(
                        TUNED.leastShare(), share * (latest == Method.CORE ? TUNED.coreDecay() : TUNED.patchDecay()));
        if (!gained) {
            next = latest == Method.PATCHES && hasCore ? Method.CORE : Method.PATCHES;
        }
    }
}
