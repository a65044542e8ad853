package org.copse.internal.lighttree.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.copse.internal.lighttree.presolve.ShadowedLinks;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.run.Workers;
import org.copse.testing.Contexts;
import org.copse.testing.RandomInstances;
import org.copse.testing.SmallPointSets;
import org.copse.testing.SmallSubproblems;
import org.copse.testing.SmallSubproblems.Subtree;
import org.junit.jupiter.api.Test;

/** The stand-ins may not hold a best tree. Their keys must bound one all the same, and the search must go back to find it. */
class StandInSearchTest {
    private static final int SEEDS = 12_000;

    @Test
    void theKeyNeverPassesTheOptimumOverAllPairs() {
        int lost = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            SmallPointSets.Sample sample = SmallPointSets.sample(random, 3 + random.nextInt(8));
            List<Subtree> trees = SmallSubproblems.trees(sample.complete());
            if (trees.isEmpty()) {
                continue;
            }
            Subtree some = trees.get(random.nextInt(trees.size()));
            boolean budget = seed % 3 == 0;
            Cutoff cutoff = budget
                    ? new Cutoff(Objective.MOST_PRIZE, 0, some.weight(), 1, 0)
                    : new Cutoff(Objective.AT_LEAST, some.prize(), 2 * some.weight(), 1, 0);
            long optimum = optimalKey(trees, some, budget);
            double least = (0.01 + random.nextDouble()) * sample.typical();
            Subproblem closed = ShadowedLinks.close(sample.open(), least, Workers.ALONE, () -> false);
            SearchHints hints = SearchHints.AT_FIRST.withCutWork(1000L * random.nextInt(2));
            Branch origin = new Branch(
                    sample.open(), Decision.NONE, -2 * Scale.HUGE, 2 * least, Coverage.REAL_TREES, hints, seed);
            BranchAndBound search = new BranchAndBound(
                    new Branch(
                            closed,
                            Decision.NONE,
                            -2 * Scale.HUGE,
                            2 * least,
                            new Coverage.StandIns(least, origin),
                            hints,
                            seed),
                    cutoff,
                    Contexts.ALONE);
            while (search.hasWork()) {
                search.advance();
                assertThat(search.key()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
            }
            assertThat(search.key()).as("seed %d", seed).isEqualTo(optimum);
            lost += optimalKey(SmallSubproblems.trees(closed), some, budget) > optimum ? 1 : 0;
        }
        assertThat(lost).isGreaterThan(10);
    }

    private static long optimalKey(List<Subtree> trees, Subtree goal, boolean budget) {
        return trees.stream()
                .filter(tree -> budget ? tree.weight() <= goal.weight() : tree.prize() >= goal.prize())
                .mapToLong(tree -> budget ? -tree.prize() : tree.weight())
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** A stand-in may have the junction as a leaf, and the search drops such trees. */
    @Test
    void aGroupThatHoldsAJunctionIsGivenUp() {
        int givenUp = 0;
        for (int seed = 0; seed < 200; seed++) {
            Subproblem open =
                    SmallPointSets.sample(RandomInstances.random(seed), 8).open();
            int[] group = IntStream.range(0, open.size)
                    .filter(v -> !open.forced[v])
                    .limit(2)
                    .toArray();
            boolean junction = Arrays.stream(group).anyMatch(open::isJunction);
            assertThat(OpenStep.standInsOf(open.touching(group), 1, Contexts.ALONE)
                            .hasGroups())
                    .isEqualTo(!junction);
            givenUp += junction ? 1 : 0;
        }
        assertThat(givenUp).isBetween(10, 190);
    }
}
