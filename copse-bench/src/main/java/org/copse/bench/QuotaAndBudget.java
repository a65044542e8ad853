package org.copse.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.copse.io.Instance;
import org.copse.io.InstanceReader;
import org.copse.io.ReadOption;
import org.copse.io.ReadOptions;
import org.copse.model.InvalidInputException;
import org.copse.model.TreeProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** No optima are published for these questions, so the first answer is held against the bound of the second. */
@Command(name = "quota-budget", description = "Solves a quota, and then the budget that the quota's tree weighs.")
final class QuotaAndBudget implements Callable<Integer> {
    // Drawn shares are spread evenly over the orders of magnitude between these.
    private static final double LEAST_SHARE = 0.01;
    private static final double MOST_SHARE = 0.5;

    @Mixin
    SetRun run = new SetRun();

    @Option(names = "--shares", split = ",", description = "the quotas, as fractions of all the prize")
    List<Double> shares = List.of(0.2, 0.6);

    @Option(names = "--prize-column", description = "for all files but STP files")
    String prizeColumn = "prize";

    @Option(
            names = "--draws",
            description = "in place of the shares, this many cases with a random root and share each")
    int draws;

    @Option(names = "--seed", description = "of the draws")
    long seed = 1;

    @Option(
            names = "--until",
            paramLabel = "PERCENT",
            description = "interrupts each solve once it has proven this gap")
    double until;

    private int narrowed;
    private int quotaProofs;
    private int budgetProofs;

    @Override
    public Integer call() throws IOException {
        List<KnownInstance> instances = run.instances();
        run.start(instances, instance -> quota(read(instance), shares.get(0)));
        Table.printHeadings(
                "instance", "nodes", "share", "quota", "weight", "gap %", "s", "prize for that budget", "gap %", "s");
        for (KnownInstance known : instances) {
            Instance instance = read(known);
            if (draws == 0) {
                shares.forEach(share -> measure(known, share, quota(instance, share)));
            }
            SplittableRandom random = new SplittableRandom(seed);
            for (int draw = 0; draw < draws; draw++) {
                double share = LEAST_SHARE * Math.pow(MOST_SHARE / LEAST_SHARE, random.nextDouble());
                String root =
                        instance.network().id(random.nextInt(instance.network().size()));
                measure(known, share, quota(instance, share).withRoots(draw % 4 == 3 ? List.of() : List.of(root)));
            }
        }
        System.out.println("\nOf " + instances.size() * (draws == 0 ? shares.size() : draws) + " cases, Copse proves "
                + quotaProofs + " quotas and " + budgetProofs + " budgets.");
        if (until > 0) {
            System.out.println(narrowed + " quotas and budgets are within " + Table.figure(until) + "%.");
        }
        return run.finish();
    }

    private Instance read(KnownInstance known) {
        ReadOptions options = ReadOptions.defaults();
        boolean stp = known.file().toString().matches("(?i).*\\.stp(\\.gz)?");
        Instance instance =
                InstanceReader.read(known.file(), stp ? options : options.with(ReadOption.PRIZE_COLUMN, prizeColumn));
        if (instance.prizes().isEmpty()) {
            throw new InvalidInputException(known.file() + " has no prizes");
        }
        return instance;
    }

    private static TreeProblem quota(Instance instance, double share) {
        double[] prizes = instance.prizes().orElseThrow();
        return TreeProblem.quota(
                        instance.network(), share * Arrays.stream(prizes).sum())
                .withPrizes(prizes)
                .withRoots(instance.roots());
    }

    private void measure(KnownInstance instance, double share, TreeProblem problem) {
        Measurement quota = run.copse(instance, problem, run.limit, until / 100);
        Measurement budget = quota.hasTree()
                ? run.copse(instance, problem.withBudget(quota.cost()), run.limit, until / 100)
                : Measurement.without(quota.outcome());
        if (Comparison.exceeds(problem.target(), budget.bound())) {
            run.fault(instance, "the budget's bound is below the prize of the quota's tree");
        }
        narrowed += (quota.gap() <= until / 100 ? 1 : 0) + (budget.gap() <= until / 100 ? 1 : 0);
        quotaProofs += quota.isProven() ? 1 : 0;
        budgetProofs += budget.isProven() ? 1 : 0;
        Table.print(
                instance.name(),
                "" + problem.network().size(),
                Table.figure(share),
                Table.cost(problem.target()),
                Table.cost(quota.cost()),
                Table.figure(100 * quota.gap()),
                quota.timeToProof(),
                Table.cost(budget.cost()),
                Table.figure(100 * budget.gap()),
                budget.timeToProof());
    }
}
