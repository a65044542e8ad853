package org.copse.internal.lighttree.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.copse.internal.lighttree.formulate.CandidateGraph;
import org.copse.internal.lighttree.formulate.FoundTree;
import org.copse.internal.lighttree.formulate.Incumbent;
import org.copse.internal.lighttree.formulate.Infeasibility;
import org.copse.internal.lighttree.formulate.StandardForm;
import org.copse.internal.lighttree.portfolio.Optimiser;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.PrizeCurveParams;
import org.copse.internal.lighttree.start.Fallback;
import org.copse.internal.lighttree.start.GreedyTrees;
import org.copse.internal.run.Run;
import org.copse.internal.run.Workers;
import org.copse.model.PrizeCurve;
import org.copse.model.Result;
import org.copse.model.TreeProblem;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most prize at evenly spaced budgets. They share one candidate graph, one {@link BudgetSweep} and each other's trees and
 * bounds. Those that this leaves open are then searched one by one, each starting from what is known.
 */
public final class PrizeCurveSolver {
    private static final PrizeCurveParams TUNED = PrizeCurveParams.DEFAULT;

    private final TreeProblem upTo;
    private final int points;
    /** When the time for the listing is up too. */
    private final double end;

    private final Run run;
    private volatile List<BudgetPlan> plans = List.of();
    private volatile Optional<String> obstacle = Optional.empty();
    private boolean concluded;

    public PrizeCurveSolver(TreeProblem upTo, int points, Run run) {
        this.upTo = upTo;
        this.points = points;
        this.run = run;
        end = run.seconds() + run.secondsLeft();
    }

    /** Brings the run's limit forward, since many large trees take long to list and verify. */
    public void reserveTimeForListing() {
        // The trees grow from nothing, and most curves bend so that they hold over half of the nodes on average.
        double nodes = 0.7 * points * upTo.network().size();
        if (nodes > CurvePlans.NODES_ALWAYS_KEPT) {
            run.reserve(Math.min(TUNED.listingShare() * run.secondsLeft(), CurvePlans.SECONDS_PER_NODE * nodes));
        }
    }

    /** Returns the curve, with the fallback's trees where they are better. A search that is still under way changes nothing from now on. */
    public PrizeCurve conclude(boolean searchEnded, Fallback fallback) {
        List<BudgetPlan> known = lastPlans();
        boolean cutShort = !searchEnded || known.stream().anyMatch(BudgetPlan::isOpen);
        Result.Stop limit = run.stop() == Result.Stop.FINISHED && cutShort ? Result.Stop.TIME_LIMIT : run.stop();
        Optional<GreedyTrees> greedy = limit == Result.Stop.FINISHED
                ? Optional.empty()
                : fallback.afterSearch(
                        known.isEmpty() || known.stream().anyMatch(plan -> plan.incumbent.best() == null));
        CurvePlans curve = new CurvePlans(upTo.network().size());
        if (known.isEmpty()) {
            greedy.ifPresent(trees -> addGreedy(curve, trees, limit));
        }
        known.forEach(plan -> plan.addTo(curve, greedy, limit, run.seconds()));
        List<String> notes = new ArrayList<>(obstacle.stream().toList());
        List<Result> results = curve.finish(run.options().threads(), () -> run.seconds() > end, notes);
        return new PrizeCurve(results, limit == Result.Stop.FINISHED ? stopOf(results) : limit, run.seconds(), notes);
    }

    /** After a search that met no limit, the listing of its trees may have. */
    private static Result.Stop stopOf(List<Result> results) {
        return Stream.of(Result.Stop.TIME_LIMIT, Result.Stop.GAP)
                .filter(stop -> results.stream().anyMatch(result -> result.stop() == stop))
                .findFirst()
                .orElse(Result.Stop.FINISHED);
    }

    public void search() {
        try (Workers workers = new Workers(run.options().threads())) {
            search(workers);
        }
    }

    private void search(Workers workers) {
        CandidateGraph candidates = CandidateGraph.of(new StandardForm(upTo), workers, run);
        Infeasibility infeasibility = new Infeasibility(candidates.withTarget(0));
        Optional<String> reason = infeasibility.plainReason();
        if (run.stop() == Result.Stop.FINISHED && reason.isPresent()) {
            obstacle = reason;
        } else if (run.stop() == Result.Stop.FINISHED) {
            plan(candidates, infeasibility.mostPrize(), workers);
        }
        if (!plans.isEmpty()) {
            BudgetTrees trees = new BudgetTrees(plans, workers);
            Subproblem linked = new BudgetSweep(plans, trees, workers, run.part(TUNED.sweepShare())).run(this::share);
            trees.improve(linked, run.part(TUNED.treeShare()));
            trees.trim(run);
            share();
            narrow(plans.stream().filter(plan -> plan.leads).toList(), workers);
            trees.trim(run);
            narrow(plans, workers);
            for (int round = 0; round < TUNED.rounds() && !run.shouldStop(); round++) {
                searchEach(widestFirst(plans, BudgetPlan::isOpen), plan -> 1, 1, 0, workers);
            }
        }
    }

    /** Returns the plans that there are by now. A search that is left behind is heard no more. */
    private synchronized List<BudgetPlan> lastPlans() {
        concluded = true;
        return plans;
    }

    private void addGreedy(CurvePlans curve, GreedyTrees trees, Result.Stop limit) {
        double last = upTo.goal() == TreeProblem.Goal.QUOTA ? trees.weight(trees.largest()) : upTo.target();
        double bound = Fallback.plainBound(upTo.withBudget(last));
        for (int point = 1; point <= points; point++) {
            double budget = budgetAt(point, last);
            curve.add(
                    Result.builder(upTo.withBudget(budget))
                            .bound(bound)
                            .stop(limit)
                            .seconds(run.seconds()),
                    trees,
                    trees.within(budget));
        }
    }

    private double budgetAt(int point, double last) {
        return point == points ? last : last * point / points;
    }

    private void plan(CandidateGraph candidates, double reachable, Workers workers) {
        FoundTree whole = upTo.goal() == TreeProblem.Goal.QUOTA
                ? lightestFor(candidates.withTarget(Math.min(upTo.target(), reachable)), workers)
                : null;
        if (whole == null && upTo.goal() == TreeProblem.Goal.QUOTA) {
            return;
        }
        double last = whole == null ? upTo.target() : whole.weight;
        List<BudgetPlan> made = new ArrayList<>();
        for (int point = 1, leading = 1; point <= points; point++) {
            BudgetPlan plan = new BudgetPlan(candidates, budgetAt(point, last), point == leading, run);
            leading = point == leading ? Math.min(points, point + Math.max(1, point / TUNED.leadingStep())) : leading;
            // The margin covers the order in which prizes are summed.
            plan.incumbent.tighten(candidates.form.wholePrizes ? reachable : reachable * (1 + 1e-14));
            if (whole != null) {
                plan.incumbent.offer(whole);
            }
            made.add(plan);
        }
        plans = made;
    }

    private @Nullable FoundTree lightestFor(CandidateGraph quota, Workers workers) {
        Run rough = run.part(TUNED.lastBudgetShare());
        rough = rough.under(rough.options()
                .withGap(Math.max(TUNED.lastBudgetGap(), run.options().gap())));
        Incumbent incumbent = new Incumbent(quota.form, rough);
        new Optimiser(quota, incumbent, workers, rough).run();
        return incumbent.best();
    }

    private void narrow(List<BudgetPlan> chosen, Workers workers) {
        for (int round = 0; round < TUNED.rounds() && !run.shouldStop(); round++) {
            List<BudgetPlan> wide = widestFirst(chosen, plan -> plan.isWiderThan(TUNED.firstGap()));
            // A wide gap takes longer to narrow, though far less than in proportion.
            searchEach(wide, plan -> Math.sqrt(plan.gap()), TUNED.firstShares(), TUNED.firstGap(), workers);
        }
    }

    /** The time may not suffice for all. */
    private static List<BudgetPlan> widestFirst(List<BudgetPlan> chosen, Predicate<BudgetPlan> condition) {
        return chosen.stream()
                .filter(condition)
                .sorted(Comparator.comparingDouble(plan -> -plan.gap()))
                .toList();
    }

    /** Searches some budgets to a gap. Each may take so many times its share of the time that is left, which goes by its need. */
    private void searchEach(
            List<BudgetPlan> open, ToDoubleFunction<BudgetPlan> need, double shares, double gap, Workers workers) {
        double[] needs = open.stream().mapToDouble(need).toArray();
        Workers outer = open.size() == 1 ? Workers.ALONE : workers;
        outer.forEach(open.size(), (worker, i) -> {
            if (!run.shouldStop()) {
                Run part = run.part(Math.min(
                        1,
                        shares
                                * outer.count()
                                * needs[i]
                                / Arrays.stream(needs, i, needs.length).sum()));
                open.get(i).search(gap, open.size() == 1 ? workers : Workers.ALONE, part);

                report();
            }
        });
        share();
    }

    /** A tree fits every larger budget, and a bound holds for every smaller one. */
    private void share() {
        for (int i = 1; i < plans.size(); i++) {
            FoundTree cheaper = plans.get(i - 1).incumbent.best();
            if (cheaper != null) {
                plans.get(i).incumbent.offer(cheaper);
            }
        }
        for (int i = plans.size() - 1; i > 0; i--) {
            plans.get(i - 1).incumbent.tighten(plans.get(i).incumbent.bound());
        }
        report();
    }

    private synchronized void report() {
        if (concluded) {
            return;
        }
        run.report(
                "curve",
                plans.stream().mapToDouble(BudgetPlan::prize).sum() / points,
                plans.stream().mapToDouble(plan -> plan.incumbent.bound()).sum() / points);
    }
}
