package org.copse.internal.lighttree.curve;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.internal.lighttree.formulate.CandidateGraph;
import org.copse.internal.lighttree.formulate.Formulation;
import org.copse.internal.lighttree.formulate.FoundTree;
import org.copse.internal.lighttree.formulate.Incumbent;
import org.copse.internal.lighttree.lagrange.MultiplierSweep;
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

/**
 * Bounds the prize at many budgets with a few ascents, and cuts a tree for each out of the nearest ascent's forest. Each
 * multiplier is aimed at the budget with the widest gap.
 */
final class BudgetSweep {
    private static final PrizeCurveParams TUNED = PrizeCurveParams.DEFAULT;

    /** A tree's weight in units, and its prize as an amount. */
    private record Corner(double weight, double prize) {}

    private final List<Corner> corners = new ArrayList<>();
    private final List<BudgetPlan> plans;
    private final double heaviest;
    private final Formulation formulation;
    private final MultiplierSweep sweep;
    private final Workers workers;
    private final Run run;
    /** By budget: a guess at its best multiplier. */
    private final double[] slopes;

    private final int[] tries;
    private final DoubleArrayList tried = new DoubleArrayList();

    BudgetSweep(List<BudgetPlan> plans, Workers workers, Run run) {
        this.plans = plans;
        this.workers = workers;
        this.run = run;
        BudgetPlan last = plans.get(plans.size() - 1);
        CandidateGraph candidates = last.candidates;
        heaviest = Math.min(candidates.form.budget(), candidates.heaviestTree());
        formulation =
                new Formulation(candidates, Objective.MOST_PRIZE, 0, 2 * last.incumbent.bound(), heaviest, 0, workers);
        sweep = new MultiplierSweep(formulation.sub, SearchContext.of(workers, run, run.log()));
        slopes = new double[plans.size()];
        tries = new int[plans.size()];
    }

    void run(Runnable afterEachLine) {
        Subproblem sub = formulation.sub;
        cutTrees(
                new SpanningForest(sub, sub.root(), new int[sub.size]),
                IntStream.range(0, plans.size()).toArray());
        afterEachLine.run();
        for (int aim = widestGap(); aim >= 0 && !run.shouldStop(); aim = widestGap()) {
            tries[aim]++;
            double slope = slopes[aim];
            if (tried.doubleStream().noneMatch(old -> Math.abs(old - slope) <= TUNED.sameSlope() * slope)) {
                tried.add(slope);
                MultiplierSweep.Line line = sweep.line(slope);
                if (line != null) {
                    record(line, aim);
                    afterEachLine.run();
                }
            }
        }
    }

    private int widestGap() {
        return IntStream.range(0, plans.size())
                .filter(i -> tries[i] < TUNED.triesPerBudget() && plans.get(i).isOpen() && mayGain(i))
                .boxed()
                // The first line is of most use in the middle.
                .max(Comparator.comparingDouble(i -> tried.isEmpty()
                        ? -Math.abs(2 * i - plans.size())
                        : plans.get(i).gap() - tries[i]))
                .orElse(-1);
    }

    /** No line passes below a blend of two trees. */
    private boolean mayGain(int budget) {
        double limit = (double) cutoff(budget).heaviest();
        double blend = 0;
        for (Corner light : corners) {
            for (Corner heavy : corners) {
                if (light.weight <= limit && limit < heavy.weight) {
                    double share = (limit - light.weight) / (heavy.weight - light.weight);
                    blend = Math.max(blend, light.prize + share * (heavy.prize - light.prize));
                }
            }
        }
        return blend < (1 - TUNED.leastHope()) * plans.get(budget).incumbent.bound();
    }

    private void record(MultiplierSweep.Line line, int aim) {
        if (formulation.sub.hasPoorNodes()) {
            corners.add(new Corner(line.tree.weight(), formulation.prizes.amount((double) line.tree.prize())));
        }
        IntArrayList nearest = new IntArrayList();
        for (int i = 0; i < plans.size(); i++) {
            Incumbent incumbent = plans.get(i).incumbent;
            double before = incumbent.bound();
            incumbent.tighten(Math.max(0, formulation.boundOf(cutoff(i).key(line.intercept, line.lambda, 0))));
            boolean near = Math.abs(slopes[i] - line.lambda) < TUNED.nearSlope() * line.lambda;
            if (plans.get(i).isOpen() && (i == aim || (near && incumbent.bound() < before))) {
                nearest.add(i);
            }
        }
        cutTrees(line.tree.forest, nearest.toIntArray());
    }

    private void cutTrees(SpanningForest forest, int[] budgets) {
        // By reversed bits, so that a sweep that is cut short has trees all along the curve.
        int[] order = Arrays.stream(budgets)
                .map(Integer::reverse)
                .sorted()
                .map(Integer::reverse)
                .toArray();
        workers.forEach(order.length, (worker, at) -> {
            if (run.shouldStop()) {
                return;
            }
            BudgetPlan plan = plans.get(order[at]);
            Cutoff cutoff = cutoff(order[at]);
            FoundTree known = plan.incumbent.best();
            cutoff.offer(known == null ? null : formulation.solutionOf(known));
            Solution before = cutoff.best();
            slopes[order[at]] = SpanningTreeHeuristic.run(forest, cutoff, run::shouldStop);
            Solution found = cutoff.best();
            if (found != null && found != before) {
                FoundTree.onSites(plan.candidates, found.sites, run).ifPresent(plan.incumbent::offer);
            }
        });
    }

    private Cutoff cutoff(int budget) {
        return new Cutoff(
                Objective.MOST_PRIZE,
                0,
                formulation.weights.atMost(
                        Math.min(heaviest, plans.get(budget).candidates.form.budget())),
                formulation.prizes.step(),
                0);
    }
}
