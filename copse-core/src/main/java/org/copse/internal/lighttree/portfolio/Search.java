package org.copse.internal.lighttree.portfolio;

import org.copse.internal.lighttree.branch.SearchHints;
import org.copse.internal.lighttree.branch.SteinerBounding;
import org.copse.internal.lighttree.heuristic.SubproblemSolver;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.QuotaProofParams;
import org.copse.internal.lighttree.settings.SearchContext;

/**
 * Solves a subproblem in rounds, between which the caller may look at the bound or offer the cutoff a tree. Work is shared
 * out by counted steps and merged in a fixed order, so the outcome does not depend on how threads were scheduled.
 */
public abstract sealed class Search permits QuotaSearch, SteinerSearch {
    static final String BRANCHING = "branch-and-bound";

    final Cutoff cutoff;
    final SearchContext context;
    final Scheduler scheduler;

    Search(Cutoff cutoff, SearchContext context) {
        this.cutoff = cutoff;
        this.context = context;
        scheduler = new Scheduler(cutoff, context);
    }

    /** Prepares the search of a subproblem whose nodes are the sites themselves, from a guess at the multiplier. */
    static Search of(Subproblem sub, double lambda, long seed, Cutoff cutoff, SearchContext context) {
        SearchHints hints = SearchHints.AT_FIRST.withCutWork(QuotaProofParams.DEFAULT.cutWorkPerLink());
        return of(sub, lambda, hints, seed, cutoff, context);
    }

    private static Search of(
            Subproblem sub, double lambda, SearchHints hints, long seed, Cutoff cutoff, SearchContext context) {
        return SteinerBounding.applies(sub, cutoff)
                ? new SteinerSearch(SteinerBounding.simplified(sub, cutoff), seed, cutoff, context)
                : new QuotaSearch(sub, lambda, hints, seed, cutoff, context);
    }

    /** Returns the search as a solver of the smaller problems that heuristics make. */
    public static SubproblemSolver solver() {
        return (sub, lambda, seed, cutoff, gap, allowance, context) -> {
            // Under a quota the cut relaxation only serves a proof, and one step of it may overrun the allowance.
            Search search = of(sub, lambda, SearchHints.AT_FIRST, seed, cutoff, context);
            while (search.hasWork() && search.work() < allowance && !search.isWithin(gap) && !context.isStopped()) {
                search.advance();
            }
            return new SubproblemSolver.Outcome(search.work(), search.lambda());
        };
    }

    private boolean isWithin(double gap) {
        return (double) cutoff.lastKey() - (double) key() <= gap * Math.abs((double) cutoff.lastKey());
    }

    abstract boolean hasWork();

    /** Runs one round; there must be work. */
    abstract void advance();

    /** Returns a key that no tree is below. */
    abstract long key();

    /** Returns a guess at the best multiplier. */
    abstract double lambda();

    /** Returns a measure of the time spent on proof that is the same on every run. */
    abstract long work();
}
