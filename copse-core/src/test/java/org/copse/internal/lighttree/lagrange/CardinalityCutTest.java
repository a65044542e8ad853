package org.copse.internal.lighttree.lagrange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.testing.Contexts;
import org.copse.testing.RandomInstances;
import org.copse.testing.SmallSubproblems;
import org.copse.testing.SmallSubproblems.Subtree;
import org.junit.jupiter.api.Test;

class CardinalityCutTest {
    @Test
    void noTreeThatReachesTheQuotaLiesBelowASurrogateBound() {
        int checked = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Random random = RandomInstances.random(seed);
            Subproblem sub = SmallSubproblems.graph(random, seed % 4 > 0, random.nextDouble(0.5));
            long quota = random.nextLong(sub.totalPrize() + 1);
            List<Subtree> trees = SmallSubproblems.trees(sub).stream()
                    .filter(tree -> tree.prize() >= quota)
                    .toList();
            long ceiling = 1L << 30;
            for (MultiplierSearch surrogate : new CardinalityCut(sub, quota)
                    .bound(sub.root(), 300 * random.nextDouble(), ceiling, Contexts.ALONE)) {
                long bound = surrogate.isBeyondCeiling() ? ceiling : surrogate.best().bound;
                assertThat(trees).as("seed %d", seed).allMatch(tree -> tree.weight() >= bound);
                checked += trees.isEmpty() || bound <= 0 ? 0 : 1;
            }
        }
        assertThat(checked).isGreaterThan(2000);
    }
}
