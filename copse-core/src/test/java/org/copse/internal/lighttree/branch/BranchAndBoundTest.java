package org.copse.internal.lighttree.branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Links;
import org.copse.internal.lighttree.problem.Nodes;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.run.Workers;
import org.copse.testing.Contexts;
import org.copse.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
    /** A cube with half its corners as terminals is the classic case on which the bound is weak. */
    private static Subproblem cube(Random random) {
        Nodes nodes = new Nodes(32);
        Links.Builder links = new Links.Builder();
        for (int v = 0; v < 32; v++) {
            nodes.site[v] = v;
            nodes.prize[v] = Integer.bitCount(v) % 2;
            for (int bit = 1; bit < 32; bit *= 2) {
                links.add(v, v ^ bit, 100L * (100 + random.nextInt(10)));
            }
        }
        return new Subproblem(nodes, links.build(), null);
    }

    private static Cutoff cutoff() {
        return new Cutoff(Objective.AT_LEAST, 14, 10_000_000, 100, 0);
    }

    @Test
    void theBoundIsValidAfterEveryRoundHoweverLittleMemoryThereIs() {
        int cutShort = 0;
        for (int seed = 0; seed < 8; seed++) {
            Subproblem sub = cube(RandomInstances.random(seed));
            Cutoff roomy = cutoff();
            BranchAndBound full = new BranchAndBound(sub, 0, SearchHints.AT_FIRST, seed, roomy, Contexts.ALONE);
            while (full.hasWork()) {
                full.advance();
            }
            assertThat(full.key()).isGreaterThan(roomy.lastKey());
            for (long room : new long[] {0, 5_000, 50_000, 2_000_000}) {
                Cutoff tight = cutoff();
                BranchAndBound search =
                        new BranchAndBound(sub, 0, SearchHints.AT_FIRST, seed, tight, Contexts.of(Workers.ALONE, room));
                while (search.hasWork()) {
                    search.advance();
                    assertThat(search.key()).isLessThanOrEqualTo(roomy.best().weight);
                }
                if (search.key() > tight.lastKey()) {
                    assertThat(tight.best().weight).isEqualTo(roomy.best().weight);
                } else {
                    cutShort++;
                }
            }
        }
        assertThat(cutShort).isBetween(1, 31);
    }
}
