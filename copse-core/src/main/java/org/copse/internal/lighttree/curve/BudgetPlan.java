package org.copse.internal.lighttree.curve;

import java.util.Optional;
import org.copse.internal.lighttree.formulate.CandidateGraph;
import org.copse.internal.lighttree.formulate.FoundTree;
import org.copse.internal.lighttree.formulate.Incumbent;
import org.copse.internal.lighttree.formulate.Infeasibility;
import org.copse.internal.lighttree.portfolio.TreeSolver;
import org.copse.internal.lighttree.start.GreedyTrees;
import org.copse.internal.run.Run;
import org.copse.internal.run.Workers;
import org.copse.model.Progress;
import org.copse.model.Result;

/** One budget of a curve over prizes, and what is known about it. */
final class BudgetPlan {
    final CandidateGraph candidates;
    final Incumbent incumbent;

    /** Whether it is one of the budgets that are dealt with first. On a long curve, the others take after them. */
    final boolean leads;

    private volatile boolean exhausted;

    BudgetPlan(CandidateGraph shared, double budget, boolean leads, Run run) {
        this.leads = leads;
        candidates = shared.withForm(shared.form.withBudget(budget));
        incumbent = new Incumbent(candidates.form, run.part(1));
    }

    boolean isOpen() {
        return !exhausted && !incumbent.isCloseEnough();
    }

    boolean isWiderThan(double gap) {
        return isOpen() && gap() > gap;
    }

    double prize() {
        FoundTree best = incumbent.best();
        return best == null ? 0 : best.prize;
    }

    double gap() {
        return new Progress(prize(), incumbent.bound(), 0).gap();
    }

    /** Searches until the gap is this narrow or, if that is 0, for as long as the run wants. A proven tree is still made lighter. */
    void search(double enough, Workers workers, Run whole) {
        Run run = whole.under(whole.options()
                .withCancellation(() -> enough > 0 && incumbent.isWithin(enough) && !incumbent.isProven()));
        exhausted = TreeSolver.mostPrize(candidates, incumbent, workers, TreeSolver.runForPrize(incumbent, run), run);
    }

    /**
     * Concludes, and adds the better of its own tree and the greedy one to the curve.
     *
     * @param limit what stopped the search, if that left this budget open
     */
    void addTo(CurvePlans curve, Optional<GreedyTrees> greedy, Result.Stop limit, double seconds) {
        // A search that was left behind may still end, and then has found more than the incumbent holds.
        boolean searchedAll = exhausted;
        incumbent.conclude();
        FoundTree best = incumbent.best();
        boolean open = !searchedAll && !incumbent.isCloseEnough();
        Result.Builder result =
                Result.builder(candidates.form.problem).bound(incumbent.bound()).seconds(seconds);
        if (open) {
            result.stop(limit);
        } else if (best == null) {
            result.infeasible(new Infeasibility(candidates).searchedReason());
        } else if (incumbent.isCloseEnough() && gap() > Result.PROOF_TOLERANCE) {
            result.stop(Result.Stop.GAP);
        }
        int tree = open && greedy.isPresent() ? greedy.get().within(candidates.form.target) : GreedyTrees.NONE;
        if (tree != GreedyTrees.NONE && (best == null || greedy.get().prize(tree) > best.prize)) {
            curve.add(result, greedy.get(), tree);
        } else if (best != null) {
            curve.add(result, () -> best.toTree(candidates.form), best.nodes.length, best.prize, best.weight);
        } else {
            curve.add(result);
        }
    }
}
