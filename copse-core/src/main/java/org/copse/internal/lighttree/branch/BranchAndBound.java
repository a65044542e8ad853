package org.copse.internal.lighttree.branch;

import java.util.ArrayList;
import java.util.List;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.BranchingParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.copse.internal.run.Workers;

/**
 * Solves a subproblem in rounds, between which the caller may look at the bound or offer the cutoff a tree.
 *
 * <p>A round hands a few branches to the workers. Each works on its own copy of the cutoff for a set amount of counted
 * work, and the results are merged in order. So the outcome does not depend on how the threads were scheduled.
 */
public final class BranchAndBound {
    private static final BranchingParams TUNED = BranchingParams.DEFAULT;

    private final Cutoff cutoff;

    private final SearchContext context;
    private final Frontier frontier;
    private double lambda;
    private long work;
    private Subproblem trunk;
    private boolean trunkIsSplit;
    private int sizeLogged;

    /** Prepares the search. The branches that wait take about the context's room, and at most twice that. */
    public BranchAndBound(
            Subproblem sub, double lambda, SearchHints hints, long seed, Cutoff cutoff, SearchContext context) {
        this(
                new Branch(sub, Decision.NONE, -2 * Scale.HUGE, lambda, Coverage.REAL_TREES, hints, seed),
                cutoff,
                context);
    }

    BranchAndBound(Branch whole, Cutoff cutoff, SearchContext context) {
        this.cutoff = cutoff;
        this.context = context;
        lambda = whole.lambda();
        trunk = whole.sub();
        sizeLogged = trunk.size;
        frontier = new Frontier(context.roomBytes());
        frontier.add(whole);
    }

    /** Returns the smallest subproblem met that holds all that is left to search. */
    public Subproblem trunk() {
        return trunk;
    }

    /** Returns whether reductions have stalled on the trunk, so that it has been split. */
    public boolean isTrunkSplit() {
        return trunkIsSplit;
    }

    public int branches() {
        return frontier.size();
    }

    /** Runs on one thread for about this much work, and returns whether the search is complete. */
    public boolean runFor(long allowance) {
        long end = work + allowance;
        while (hasWork() && work < end && !context.isStopped()) {
            advance(context.alone());
        }
        return !hasWork();
    }

    public boolean hasWork() {
        return frontier.hasUpTo(cutoff.lastKey());
    }

    /** Returns whether the next round will only add or list links, after which a better tree is sooner found. There must be work. */
    public boolean isAddingLinks() {
        return next().hints().links().lacking() && next().sub().pairs != null;
    }

    /** Returns the branch whose turn it is. There must be work. */
    public Branch next() {
        return frontier.next();
    }

    /** Returns a key that no tree is below: each is in a branch that is left, or was ruled out by the cutoff. */
    public long key() {
        return Math.min(frontier.leastKey(), cutoff.lastKey() + 1);
    }

    /** Returns the multiplier of the branch with the weakest bound. */
    public double lambda() {
        return lambda;
    }

    /** Gives the next branch a better guess at its multiplier. There must be work. */
    public void guessMultiplier(double guess) {
        Branch next = frontier.remove();
        lambda = guess;
        frontier.add(
                new Branch(next.sub(), next.decision(), next.key(), guess, next.coverage(), next.hints(), next.seed()));
    }

    /** Returns a measure of the time taken that is the same on every run. */
    public long work() {
        return work;
    }

    /** Runs one round; there must be work. */
    public void advance() {
        advance(context);
    }

    private void advance(SearchContext threads) {
        Workers workers = threads.workers();
        int links = frontier.next().sub().links.count;
        if (frontier.next().coverage() instanceof Coverage.GivenUp givenUp) {
            reopen(givenUp);
        } else if (frontier.size() == 1
                || links >= context.sizes().alwaysSharedLinks()
                || (links >= context.sizes().sharedLinks() && frontier.size() < workers.count())) {
            Step step = Step.of(
                    frontier.remove(), cutoff, links >= context.sizes().sharedLinks() ? threads : threads.alone());
            List<Branch> left = step.solve();
            if (frontier.leastKey() == Long.MAX_VALUE
                    && !left.isEmpty()
                    && left.stream()
                            .allMatch(branch -> branch.sub() == left.get(0).sub())) {
                trunk = left.get(0).sub();
                logTrunk();
                trunkIsSplit = left.get(0).decision() != Decision.NONE;
            }
            left.forEach(frontier::add);
            work += step.work;
        } else {
            runTasks(workers);
        }
        lambda = hasWork() ? frontier.next().lambda() : lambda;
    }

    /** Every tree of the origin that is worth finding has a stand-in in one of these branches, so their least key bounds it. */
    private void reopen(Coverage.GivenUp givenUp) {
        Branch origin = givenUp.standIns().origin();
        double guess = frontier.next().lambda();
        long key = frontier.removeIf(
                branch -> branch.coverage().equals(givenUp) || branch.coverage().equals(givenUp.standIns()));
        double gap = (double) (cutoff.lastKey() - key) / Math.abs((double) key);
        SearchHints hints = origin.hints().withLinks(origin.hints().links().afterStandIns(gap));
        frontier.add(new Branch(origin.sub(), Decision.NONE, key, guess, Coverage.REAL_TREES, hints, origin.seed()));
    }

    private void logTrunk() {
        if (trunk.size < (1 - Step.WORTH_REPEATING) * sizeLogged) {
            sizeLogged = trunk.size;
            context.log().note("branch-and-bound", "%,d nodes and %,d links are left", trunk.size, trunk.links.count);
        }
    }

    private void runTasks(Workers workers) {
        List<Task> tasks = new ArrayList<>();
        int wanted = workers.count() == 1 ? 1 : TUNED.tasksPerWorker() * workers.count();
        // While branches are few, short tasks spread them over the workers sooner.
        long allowance = frontier.size() < workers.count() ? 1 : TUNED.workPerTask();
        while (tasks.size() < wanted
                && hasWork()
                && !frontier.next().isGivenUp()
                && frontier.next().sub().links.count < context.sizes().alwaysSharedLinks()) {
            tasks.add(new Task(frontier.remove(), cutoff.copy(), allowance));
        }
        workers.forEach(tasks.size(), (worker, i) -> tasks.get(i).run(context.alone()));
        for (Task task : tasks) {
            cutoff.offer(task.cutoff.best());
            work += task.work;
        }
        for (Task task : tasks) {
            while (task.left.hasUpTo(cutoff.lastKey())) {
                frontier.add(task.left.remove());
            }
        }
    }

    private static final class Task {
        final Frontier left = new Frontier(Long.MAX_VALUE / 4);
        final Cutoff cutoff;
        final long allowance;
        long work;

        Task(Branch branch, Cutoff cutoff, long allowance) {
            this.cutoff = cutoff;
            this.allowance = allowance;
            left.add(branch);
        }

        void run(SearchContext context) {
            while (work < allowance
                    && left.hasUpTo(cutoff.lastKey())
                    && !left.next().isGivenUp()
                    && !context.isStopped()) {
                Step step = Step.of(left.remove(), cutoff, context);
                step.solve().forEach(left::add);
                work += step.work;
            }
        }
    }
}
