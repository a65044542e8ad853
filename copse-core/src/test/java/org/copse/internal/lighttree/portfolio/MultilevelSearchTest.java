package org.copse.internal.lighttree.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.copse.internal.lighttree.formulate.CandidateGraph;
import org.copse.internal.lighttree.formulate.FoundTree;
import org.copse.internal.lighttree.formulate.Incumbent;
import org.copse.internal.lighttree.formulate.StandardForm;
import org.copse.internal.lighttree.heuristic.MultilevelSearch;
import org.copse.internal.run.Run;
import org.copse.internal.run.Workers;
import org.copse.model.Metric;
import org.copse.model.PointSet;
import org.copse.model.TreeProblem;
import org.copse.testing.Contexts;
import org.copse.testing.Proofs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultilevelSearchTest {
    private static final int VILLAGES = 4000;
    private static final int CITY = 10_000;

    /** One city lies 400 from the root, and two lie 500 and 510 the other way. The goal takes those two and some villages. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsTheFarCitiesAndAddsVillages(boolean budget) {
        PointSet.Builder builder = PointSet.builder(Metric.EUCLIDEAN)
                .point("root", 0, 0)
                .point("west", -400, 0)
                .point("east", 500, 0)
                .point("beyond", 510, 0);
        double[] prizes = new double[4 + VILLAGES];
        Random random = new Random(1);
        for (int node = 1; node < prizes.length; node++) {
            prizes[node] = node < 4 ? CITY : 1 + random.nextInt(9);
            if (node >= 4) {
                builder.point("v" + node, random.nextDouble(-600, 600), random.nextDouble(-300, 300));
            }
        }
        PointSet points = builder.build();
        TreeProblem problem = (budget ? TreeProblem.budget(points, 560) : TreeProblem.quota(points, 2 * CITY + 150))
                .withPrizes(prizes)
                .withRoots(List.of("root"));
        Run run = new Run(Proofs.PATIENT);
        CandidateGraph candidates = CandidateGraph.of(new StandardForm(problem), Workers.ALONE, run);
        Target target = Target.of(candidates);
        ScaledProblem scaled = new ScaledProblem(
                target,
                new RoundingGuard(candidates, target.quota(), run),
                new Incumbent(candidates.form, run),
                Workers.ALONE,
                run);

        MultilevelSearch.improve(
                scaled.formulation.sub, 0, Search.solver(), scaled.cutoff, new SplittableRandom(1), Contexts.ALONE);

        FoundTree tree = scaled.passOn("test").orElseThrow();
        assertThat(tree.prize).isGreaterThanOrEqualTo(2 * CITY + 150);
        assertThat(tree.weight).isLessThanOrEqualTo(560);
    }
}
