package org.copse.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.copse.bench.Measurement.Outcome;
import org.copse.bench.solvers.Attempt;
import org.copse.bench.solvers.PeerFailure;
import org.copse.bench.solvers.Solver;
import org.copse.model.InvalidInputException;
import org.copse.model.Options;
import org.copse.model.TreeProblem;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands share that run a whole set of instances in this JVM: options, warming and faults. */
final class SetRun {
    private static final double WARMING_LIMIT = 0.25;

    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = "a folder that an optima.csv covers, a file, or KIND-SIZE-SEED")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--time-limit", description = "seconds for each solve")
    double limit = 10;

    @Option(names = "--threads", description = "for Copse")
    int threads = 1;

    @Option(names = "--every", paramLabel = "N", description = "takes every N-th instance")
    int every = 1;

    @Option(names = "--warm-up", description = "seconds of untimed solves before the first instance")
    double warmUp = 5;

    private final List<String> faults = new ArrayList<>();

    List<KnownInstance> instances() throws IOException {
        List<KnownInstance> all = new ArrayList<>();
        for (Path path : paths) {
            all.addAll(KnownInstance.at(path));
        }
        return IntStream.range(0, all.size())
                .filter(i -> isTurn(i, every))
                .mapToObj(all::get)
                .toList();
    }

    static boolean isTurn(int index, int every) {
        if (every < 1) {
            throw new InvalidInputException("--every and --peer-every must be at least 1");
        }
        return index % every == 0;
    }

    /** Prints the conditions, and warms the JVM on the instances in turn. */
    void start(List<KnownInstance> instances, Function<KnownInstance, TreeProblem> problem) {
        System.out.println("Java " + System.getProperty("java.version") + "; threads: " + threads + "; "
                + Table.figure(limit) + " s a solve. † marks a solve without a proof.");
        long start = System.nanoTime();
        for (int i = 0; Attempt.secondsSince(start) < warmUp; i++) {
            KnownInstance instance = instances.get(i % instances.size());
            copse(instance, problem.apply(instance), Math.min(limit, WARMING_LIMIT));
        }
    }

    Measurement copse(KnownInstance instance, TreeProblem problem, double seconds) {
        return copse(instance, problem, seconds, 0);
    }

    /** Interrupts the solve once it has proven this gap. The solver is not told of the gap, so it searches as it does by default. */
    Measurement copse(KnownInstance instance, TreeProblem problem, double seconds, double enough) {
        AtomicBoolean narrow = new AtomicBoolean();
        Options options = Trial.options(seconds, threads)
                .withListener(progress -> narrow.set(enough > 0 && progress.gap() <= enough))
                .withCancellation(narrow::get);
        Measurement run = Trial.checked(Solver.COPSE.prepare(problem).apply(options));
        if (!run.isSound()) {
            fault(instance, "Copse's tree is invalid");
        }
        return run.seconds() > seconds ? run.late() : run;
    }

    /** A peer that crashes or gives an invalid tree is shown as such, and is no fault of the run. */
    static Measurement peer(Supplier<Attempt> solve) {
        try {
            return Trial.checked(solve.get());
        } catch (PeerFailure failure) {
            System.err.println(failure.getMessage());
            return Measurement.without(Outcome.FAILED);
        }
    }

    /** Holds runs on one problem against each other and against the published values. */
    void check(KnownInstance instance, List<Measurement> runs) {
        if (Comparison.contradict(runs) || runs.stream().anyMatch(instance::contradicts)) {
            fault(instance, "a bound is above a known tree: " + runs);
        }
    }

    void fault(KnownInstance instance, String what) {
        faults.add(instance.set() + "/" + instance.name() + ": " + what);
        System.err.println("FAULT " + faults.get(faults.size() - 1));
    }

    /** Prints the faults, and returns the exit code. */
    int finish() {
        faults.forEach(fault -> System.out.println("\n**Fault.** " + fault + "."));
        return faults.isEmpty() ? 0 : 1;
    }
}
