package org.copse.bench.solvers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.copse.Copse;
import org.copse.model.Algorithm;
import org.copse.model.Options;
import org.copse.model.Result;
import org.copse.model.TreeProblem;

/** What can be measured in this JVM. The exact solvers take every goal, and the others a plain k-MST problem. */
public enum Solver {
    COPSE,
    SCIP,
    CP_SAT,
    SCIP_CUTS,
    GDS_K_SPANNING,
    GDS_PRIZE,
    MERGE_COLLECT,
    PLANE_GRID,
    /** One minimum spanning tree of the whole input: a yardstick for time, which gives no k-tree. */
    MST;

    public static final List<Solver> RIVALS =
            List.of(COPSE, SCIP, CP_SAT, GDS_K_SPANNING, GDS_PRIZE, MERGE_COLLECT, PLANE_GRID);

    public static Solver named(String name) {
        return Arrays.stream(values())
                .filter(solver -> solver.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the solvers are " + List.of(values())));
    }

    public boolean isExactPeer() {
        return this == SCIP || this == CP_SAT || this == SCIP_CUTS;
    }

    public boolean isHeuristic() {
        return this == GDS_K_SPANNING || this == GDS_PRIZE || this == MERGE_COLLECT || this == PLANE_GRID;
    }

    /**
     * Loads the problem into the solver's own form, which is not timed, and returns the solve.
     *
     * @throws org.copse.model.InvalidInputException now or in the solve, if the solver does not take the instance
     */
    public Function<Options, Attempt> prepare(TreeProblem problem) {
        return switch (this) {
            case COPSE -> options -> copse(problem, options);
            case SCIP, CP_SAT -> new MtzPeer(problem, this)::solve;
            case SCIP_CUTS -> new CutPeer(problem)::solve;
            case GDS_K_SPANNING -> new GdsPeer(problem)::spanningTree;
            case GDS_PRIZE -> new GdsPeer(problem)::prizeSearch;
            case MERGE_COLLECT -> options -> copse(problem, options.withAlgorithm(Algorithm.MERGE_COLLECT));
            case PLANE_GRID -> options -> copse(problem, options.withAlgorithm(Algorithm.PLANE_GRID));
            case MST -> options -> yardstick(problem);
        };
    }

    private static Attempt copse(TreeProblem problem, Options options) {
        AtomicReference<Double> first = new AtomicReference<>();
        long start = System.nanoTime();
        Result result = Copse.solve(
                problem,
                options.withListener(options.listener()
                        .andThen(progress -> first.compareAndSet(null, Attempt.secondsSince(start)))));
        double seconds = Attempt.secondsSince(start);
        double unreported = result.hasTree() ? seconds : Double.NaN;
        return new Attempt(result, Objects.requireNonNullElse(first.get(), unreported), seconds);
    }

    private static Attempt yardstick(TreeProblem problem) {
        long start = System.nanoTime();
        int edges = Edges.spanningForest(problem.network()).size();
        return new Attempt(
                Result.builder(problem).note(edges + " edges").build(), Double.NaN, Attempt.secondsSince(start));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
