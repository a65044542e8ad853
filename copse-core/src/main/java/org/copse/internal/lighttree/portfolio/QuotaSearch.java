package org.copse.internal.lighttree.portfolio;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.copse.internal.lighttree.branch.Branch;
import org.copse.internal.lighttree.branch.BranchAndBound;
import org.copse.internal.lighttree.branch.SearchHints;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Solution;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.QuotaScheduleParams;
import org.copse.internal.lighttree.settings.SearchContext;

/** Solves a problem with a quota or a budget, by branch-and-bound, a {@link QuotaHeuristics} that gets more of the work while it finds better trees, and on a large graph with junctions a {@link LagrangeTactic}. */
final class QuotaSearch extends Search {
    private static final QuotaScheduleParams TUNED = QuotaScheduleParams.DEFAULT;

    private final BranchAndBound proof;
    private final BranchTactic branching = new BranchTactic();
    private final QuotaHeuristics heuristics;
    private final LagrangeTactic lagrange;
    private final boolean suitsLagrange;
    /** Branching is not charged for its work up to this. */
    private long freeWork;

    private final class BranchTactic extends Tactic {
        @Override
        String name() {
            return BRANCHING;
        }

        @Override
        double share() {
            // Where another tactic has proven much more, branching will not catch up soon.
            double ahead =
                    ((double) cutoff.lastKey() - (double) key()) / ((double) cutoff.lastKey() - (double) proof.key());
            return ahead < TUNED.farBehind() ? TUNED.farBehind() : 1;
        }

        /** Runs one round, and returns the work that is to be charged. */
        long round() {
            long before = Math.max(freeWork, proof.work());
            proof.advance();
            return Math.max(0, proof.work() - before);
        }
    }

    QuotaSearch(Subproblem sub, double lambda, SearchHints hints, long seed, Cutoff cutoff, SearchContext context) {
        super(cutoff, context);
        proof = new BranchAndBound(sub, lambda, hints, seed, cutoff, context);
        heuristics = new QuotaHeuristics(sub, seed, cutoff, proof::guessMultiplier, context);
        lagrange = new LagrangeTactic(cutoff, heuristics::learn, new SplittableRandom(seed), context);
        suitsLagrange = LagrangeTactic.suits(sub, cutoff);
        freeWork = TUNED.headStarts() * context.sizes().headStart();
    }

    @Override
    boolean hasWork() {
        return scheduler.bound() <= cutoff.lastKey() && proof.hasWork();
    }

    @Override
    void advance() {
        Solution best = cutoff.best();
        Branch next = proof.next();
        if (best != null && heuristics.isAwaited(next)) {
            improve(best, next, true);
        } else if (best != null && isLagrangeDue(next)) {
            scheduler.run(lagrange, () -> lagrange.round(proof.trunk(), lambda(), key()));
        } else if (best != null
                && !proof.isAddingLinks()
                && Scheduler.inTurn(Stream.of(branching, heuristics)).get(0) == heuristics) {
            improve(best, next, false);
        } else {
            branch();
        }
    }

    private boolean isLagrangeDue(Branch next) {
        return suitsLagrange
                && !next.hints().guessing()
                && proof.work() > freeWork
                && proof.trunk().size >= context.sizes().coreNodes()
                && lagrange.isPromising(proof.trunk(), lambda(), key())
                && Scheduler.inTurn(Stream.of(lagrange, branching, heuristics)).get(0) == lagrange;
    }

    private void branch() {
        int size = proof.trunk().size;
        scheduler.run(branching, branching::round);
        scheduler.raiseBound(branching, key());
        if (proof.trunk().size < size / TUNED.collapse()) {
            freeWork = proof.work() + TUNED.headStarts() * context.sizes().headStart();
            yieldToBranching();
        }
    }

    private void improve(Solution best, Branch next, boolean awaited) {
        long key = key();
        if (awaited) {
            scheduler.runFree(heuristics, () -> heuristics.round(best, next, lagrange.lambda(lambda()), key));
        } else {
            scheduler.run(heuristics, () -> heuristics.round(best, next, lagrange.lambda(lambda()), key));
        }
        if (heuristics.wasDecisive()) {
            yieldToBranching();
        }
    }

    private void yieldToBranching() {
        heuristics.clock = Math.max(heuristics.clock, branching.clock);
    }

    @Override
    long key() {
        return Math.min(cutoff.lastKey() + 1, Math.max(scheduler.bound(), proof.key()));
    }

    @Override
    double lambda() {
        return proof.lambda();
    }

    @Override
    long work() {
        return proof.work();
    }
}
