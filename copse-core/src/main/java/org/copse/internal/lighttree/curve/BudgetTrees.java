package org.copse.internal.lighttree.curve;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.copse.internal.lighttree.formulate.CandidateGraph;
import org.copse.internal.lighttree.formulate.Formulation;
import org.copse.internal.lighttree.formulate.FoundTree;
import org.copse.internal.lighttree.heuristic.CoreSearch;
import org.copse.internal.lighttree.heuristic.MultilevelSearch;
import org.copse.internal.lighttree.lagrange.AllPairs;
import org.copse.internal.lighttree.portfolio.Search;
import org.copse.internal.lighttree.primal.SpanningForest;
import org.copse.internal.lighttree.primal.SpanningTreeHeuristic;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.Solution;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.PrizeCurveParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.copse.internal.run.Run;
import org.copse.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/** Finds trees for the budgets of a curve, all in one formulation. That is much quicker than a search for each. */
final class BudgetTrees {
    private static final PrizeCurveParams TUNED = PrizeCurveParams.DEFAULT;

    final Formulation formulation;

    /** By budget: a guess at its best multiplier, once a forest has been cut for it. */
    final double[] slopes;

    private final List<BudgetPlan> plans;
    private final double heaviest;
    private final Workers workers;

    BudgetTrees(List<BudgetPlan> plans, Workers workers) {
        this.plans = plans;
        this.workers = workers;
        BudgetPlan last = plans.get(plans.size() - 1);
        CandidateGraph candidates = last.candidates;
        heaviest = Math.min(candidates.form.budget(), candidates.heaviestTree());
        formulation =
                new Formulation(candidates, Objective.MOST_PRIZE, 0, 2 * last.incumbent.bound(), heaviest, 0, workers);
        slopes = new double[plans.size()];
    }

    /** Returns a cutoff for one budget that knows no tree. */
    Cutoff cutoff(int budget) {
        return new Cutoff(
                Objective.MOST_PRIZE,
                0,
                formulation.weights.atMost(
                        Math.min(heaviest, plans.get(budget).candidates.form.budget())),
                formulation.prizes.step(),
                0);
    }

    /** Returns the leading budgets, in rising order. */
    IntStream leading() {
        return IntStream.range(0, plans.size()).filter(i -> plans.get(i).leads);
    }

    void cut(SpanningForest forest, IntStream budgets, Run run) {
        seek(budgets, run, (cutoff, i) -> slopes[i] = SpanningTreeHeuristic.run(forest, cutoff, run::shouldStop));
    }

    /**
     * Runs the heuristics of a single search for the leading budgets whose gaps are wide. Among uneven prizes a forest's tree is
     * a percent or two short, and far more if the bound is a blend.
     */
    void improve(Subproblem sub, Run run) {
        SearchContext context = SearchContext.of(Workers.ALONE, run, run.log());
        seek(leading().filter(this::isWide), run, (cutoff, i) -> {
            SplittableRandom random = new SplittableRandom(run.options().seed());
            if (plans.get(i).gap() > TUNED.coreGap() && MultilevelSearch.suits(sub, cutoff, context.sizes())) {
                MultilevelSearch.improve(sub, slopes[i], Search.solver(), cutoff, random, context);
            } else if (CoreSearch.suits(sub, cutoff, context.sizes())) {
                CoreSearch core = new CoreSearch(sub, Search.solver(), cutoff, random, context);
                double enough = (1 - TUNED.firstGap()) * plans.get(i).incumbent.bound();
                for (int turn = 0; turn < TUNED.coreTurns() && formulation.boundOf(cutoff.lastKey()) < enough; turn++) {
                    core.improve(sub, slopes[i]);
                }
            }
        });
    }

    /** Offers each budget whose gap is wide the best part of the next leading budget's tree. */
    void trim(Run run) {
        SearchContext context = SearchContext.of(workers, run, run.log());
        Subproblem whole = formulation.sub;
        int[] leading = leading().toArray();
        for (int at = leading.length - 1; at > 0 && !run.shouldStop(); at--) {
            int[] below = IntStream.range(leading[at - 1], leading[at])
                    .filter(this::isWide)
                    .toArray();
            Solution tree = below.length == 0 ? null : known(leading[at]);
            Subproblem part = tree == null
                    ? null
                    : (whole.pairs == null ? whole : AllPairs.withTree(whole, tree, context))
                            .restrictedTo(whole.nodesOf(tree));
            if (part != null) {
                cut(SpanningForest.minimum(part), Arrays.stream(below), run);
            }
        }
    }

    private boolean isWide(int budget) {
        return plans.get(budget).isWiderThan(TUNED.firstGap());
    }

    private @Nullable Solution known(int budget) {
        FoundTree best = plans.get(budget).incumbent.best();
        return best == null ? null : formulation.solutionOf(best);
    }

    /** Runs a search for each of some budgets, on a cutoff that has the best tree so far. */
    void seek(IntStream budgets, Run run, ObjIntConsumer<Cutoff> search) {
        // By reversed bits, so that a search that is cut short has trees all along the curve.
        int[] order =
                budgets.map(Integer::reverse).sorted().map(Integer::reverse).toArray();
        workers.forEach(order.length, (worker, at) -> {
            if (run.shouldStop()) {
                return;
            }
            BudgetPlan plan = plans.get(order[at]);
            Cutoff cutoff = cutoff(order[at]);
            cutoff.offer(known(order[at]));
            Solution before = cutoff.best();
            search.accept(cutoff, order[at]);
            Solution found = cutoff.best();
            if (found != null && found != before) {
                FoundTree.onSites(plan.candidates, found.sites, run).ifPresent(plan.incumbent::offer);
            }
        });
    }
}
