package org.copse.internal.lighttree.curve;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copse.internal.lighttree.formulate.Formulation;
import org.copse.internal.lighttree.formulate.Incumbent;
import org.copse.internal.lighttree.lagrange.MultiplierSearch;
import org.copse.internal.lighttree.lagrange.MultiplierSweep;
import org.copse.internal.lighttree.primal.SpanningForest;
import org.copse.internal.lighttree.primal.StrongPruning;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.PrizeCurveParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.copse.internal.run.Run;
import org.copse.internal.run.Workers;

/**
 * Bounds the prize at many budgets with a few ascents, and cuts a tree for each leading one out of the nearest ascent's forest. Each
 * multiplier is aimed at the budget with the widest gap.
 */
final class BudgetSweep {
    private static final PrizeCurveParams TUNED = PrizeCurveParams.DEFAULT;

    /** Where a line touches the trees: the weight of its own tree in units, and its bound there as an amount of prize. */
    private record Corner(double weight, double prize) {}

    private final List<Corner> corners = new ArrayList<>();
    private final List<BudgetPlan> plans;
    private final BudgetTrees trees;
    private final Formulation formulation;
    private final MultiplierSweep sweep;
    private final boolean isUneven;
    private final Run run;
    private final int[] tries;
    private final DoubleArrayList tried = new DoubleArrayList();

    BudgetSweep(List<BudgetPlan> plans, BudgetTrees trees, Workers workers, Run run) {
        this.plans = plans;
        this.trees = trees;
        this.run = run;
        formulation = trees.formulation;
        isUneven = formulation.sub.hasPoorNodes();
        sweep = new MultiplierSweep(formulation.sub, SearchContext.of(workers, run, run.log()));
        tries = new int[plans.size()];
    }

    /** Returns the subproblem with the links that the ascents have needed. */
    Subproblem run(Runnable afterEachLine) {
        Subproblem sub = formulation.sub;
        trees.cut(new SpanningForest(sub, sub.root(), new int[sub.size]), trees.leading(), run);
        afterEachLine.run();
        int misses = 0;
        for (int aim = widestGap(); aim >= 0 && misses < TUNED.mostMisses() && !run.shouldStop(); aim = widestGap()) {
            tries[aim]++;
            double slope = isUneven && sub.pairs != null ? searchSlope(aim) : trees.slopes[aim];
            if (!mayGain(aim)) {
                misses++;
            } else if (tried.doubleStream().noneMatch(old -> Math.abs(old - slope) <= TUNED.sameSlope() * slope)) {
                tried.add(slope);
                MultiplierSweep.Line line = sweep.line(slope);
                if (line != null) {
                    record(line, aim);
                    afterEachLine.run();
                }
            }
        }
        return sweep.sub();
    }

    /** Among uneven prizes a forest's multiplier may be far off, and pricing takes much longer than a search on the listed links. */
    private double searchSlope(int budget) {
        trees.seek(IntStream.of(budget), run, (cutoff, i) -> {
            MultiplierSearch search = sweep.forecast(cutoff, trees.slopes[i], tried.isEmpty());
            trees.slopes[i] = search.lambda();
            Stream.of(search.bracket.small, search.bracket.large)
                    .filter(Objects::nonNull)
                    .forEach(probe -> addCorner(
                            probe.tree, probe.lambda, (double) probe.bound - probe.lambda * (double) search.quota));
        });
        return trees.slopes[budget];
    }

    private void addCorner(StrongPruning tree, double lambda, double intercept) {
        // At a multiplier of 0, a line says nothing about prize.
        if (lambda > 0) {
            corners.add(new Corner(tree.weight(), formulation.prizes.amount((tree.weight() - intercept) / lambda)));
        }
    }

    private int widestGap() {
        return trees.leading()
                .filter(i -> tries[i] < TUNED.triesPerBudget() && plans.get(i).isOpen() && mayGain(i))
                .boxed()
                // The first line is of most use in the middle.
                .max(Comparator.comparingDouble(i -> tried.isEmpty()
                        ? -Math.abs(2 * i - plans.size())
                        : plans.get(i).gap() - tries[i]))
                .orElse(-1);
    }

    /** No line passes much below a blend of two corners. */
    private boolean mayGain(int budget) {
        double limit = (double) trees.cutoff(budget).heaviest();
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
        if (isUneven) {
            addCorner(line.tree, line.lambda, (double) line.intercept);
        }
        IntArrayList nearest = new IntArrayList();
        for (int i = 0; i < plans.size(); i++) {
            Incumbent incumbent = plans.get(i).incumbent;
            double before = incumbent.bound();
            incumbent.tighten(Math.max(0, formulation.boundOf(trees.cutoff(i).key(line.intercept, line.lambda, 0))));
            boolean near = Math.abs(trees.slopes[i] - line.lambda) < TUNED.nearSlope() * line.lambda;
            if (plans.get(i).leads && plans.get(i).isOpen() && (i == aim || (near && incumbent.bound() < before))) {
                nearest.add(i);
            }
        }
        trees.cut(line.tree.forest, nearest.intStream(), run);
    }
}
