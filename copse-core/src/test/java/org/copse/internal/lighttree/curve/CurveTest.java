package org.copse.internal.lighttree.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.copse.Copse;
import org.copse.generate.Instances;
import org.copse.internal.lighttree.formulate.CandidateGraph;
import org.copse.internal.lighttree.formulate.RepeatedPointsTest;
import org.copse.internal.lighttree.formulate.StandardForm;
import org.copse.internal.run.Run;
import org.copse.internal.run.Workers;
import org.copse.model.Curve;
import org.copse.model.Graph;
import org.copse.model.Metric;
import org.copse.model.Network;
import org.copse.model.Options;
import org.copse.model.PointSet;
import org.copse.model.Result;
import org.copse.model.TreeProblem;
import org.copse.testing.Enumeration;
import org.copse.testing.Proofs;
import org.copse.testing.RandomInstances;
import org.junit.jupiter.api.Test;

class CurveTest {
    private static final Options PATIENT = Options.defaults().withTimeLimit(Duration.ofMinutes(10));

    @Test
    void everySizeAgreesWithEnumeration() {
        for (int seed = 0; seed < 800; seed++) {
            Random random = RandomInstances.random(seed);
            Network network = RandomInstances.network(random, 1 + random.nextInt(10));
            TreeProblem problem = RandomInstances.withOptions(
                    random,
                    RandomInstances.problem(
                            random, network, seed % 3 == 0 ? TreeProblem.Goal.TERMINALS : TreeProblem.Goal.SIZE));
            assertAgreesWithEnumeration(problem, seed);
        }
    }

    @Test
    void exactSizesAmongRepeatedPointsAgreeWithEnumeration() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = RandomInstances.random(seed);
            PointSet points = RepeatedPointsTest.repeated(random);
            TreeProblem problem = RandomInstances.withOptions(random, RandomInstances.kmst(random, points));
            List<String> required = RandomInstances.someIds(random, points, 2 + random.nextInt(3));

            assertAgreesWithEnumeration(problem.withExcluded(List.of()).withRequired(required), seed);
        }
    }

    private static void assertAgreesWithEnumeration(TreeProblem problem, int seed) {
        Curve curve = Copse.curve(problem, PATIENT.withThreads(1 + seed % 2));
        assertThat(curve.points().stream().map(Curve.Point::k))
                .as("seed %d", seed)
                .containsExactlyElementsOf(IntStream.rangeClosed(1, (int) problem.target())
                        .filter(k -> Enumeration.optimum(problem.withK(k)).isPresent())
                        .boxed()
                        .toList());
        double previous = 0;
        for (Curve.Point point : curve.points()) {
            double optimum = Enumeration.objective(problem.withK(point.k()));
            assertThat(point.cost()).as("seed %d", seed).isCloseTo(optimum, within(1e-9 * optimum));
            assertThat(point.optimal()).isTrue();
            assertThat(point.marginal()).isEqualTo(point.cost() - previous);
            previous = point.cost();
        }
    }

    @Test
    void aCancelledCurveEnclosesTheOptimaOfSeparateSolves() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = RandomInstances.random(seed);
            TreeProblem problem =
                    RandomInstances.withOptions(random, TreeProblem.kmst(RandomInstances.network(random, 40), 40));
            double[] optimum = IntStream.rangeClosed(1, 40)
                    .mapToDouble(k -> Copse.solve(problem.withK(k), PATIENT).objective())
                    .toArray();
            for (int polls = 1; polls < 3000; polls *= 3) {
                AtomicInteger left = new AtomicInteger(polls);
                for (Curve.Point point : Copse.curve(
                                problem, PATIENT.withCancellation(() -> left.decrementAndGet() < 0))
                        .points()) {
                    assertThat(optimum[point.k() - 1])
                            .as("seed %d", seed)
                            .isBetween(point.bound() * (1 - 1e-12), point.cost() * (1 + 1e-9));
                }
            }
        }
    }

    @Test
    void everyBudgetOfACurveOverPrizesAgreesWithEnumeration() {
        int plans = 0;
        for (int seed = 0; seed < 600; seed++) {
            Random random = RandomInstances.random(seed);
            int size = 1 + random.nextInt(10);
            Network network = seed % 4 == 0
                    ? RandomInstances.withLayers(random, RandomInstances.points(random, size))
                    : RandomInstances.network(random, size);
            TreeProblem.Goal goal = seed % 3 == 0 ? TreeProblem.Goal.QUOTA : TreeProblem.Goal.BUDGET;
            TreeProblem upTo = RandomInstances.withOptions(random, RandomInstances.problem(random, network, goal));
            // On a long curve, only some budgets lead.
            int budgets = seed % 7 == 0 ? 60 : 5;
            for (Result plan : Copse.prizeCurve(upTo, budgets, PATIENT.withThreads(1 + seed % 2))
                    .plans()) {
                TreeProblem problem = (TreeProblem) plan.problem();
                double optimum = Enumeration.objective(problem);
                assertThat(plan.status())
                        .as("seed %d", seed)
                        .isEqualTo(Double.isNaN(optimum) ? Result.Status.INFEASIBLE : Result.Status.OPTIMAL);
                if (plan.hasTree()) {
                    assertThat(plan.objective()).as("seed %d", seed).isCloseTo(optimum, within(1e-9 * optimum));
                    Proofs.assertBound(problem, plan.bound(), optimum, seed);
                    plans++;
                }
            }
        }
        assertThat(plans).isGreaterThan(1500);
    }

    @Test
    void aLongCurveOverManyTownsEnclosesTheTreesAndBoundsOfSeparateSolves() {
        Random random = new Random(3);
        PointSet.Builder towns = PointSet.builder(Metric.EUCLIDEAN);
        double[] people = new double[2500];
        for (int town = 0; town < people.length; town++) {
            towns.point("t" + town, random.nextDouble(1000), random.nextDouble(1000));
            people[town] = Math.floor(100 / (0.001 + random.nextDouble()));
        }
        TreeProblem upTo = TreeProblem.budget(towns.build(), 1500).withPrizes(people);
        Options rough = PATIENT.withThreads(2).withGap(0.02);

        List<Result> plans = Copse.prizeCurve(upTo, 30, rough).plans();

        assertThat(plans).hasSize(30).allMatch(plan -> plan.gap() <= 0.02);
        for (int point : new int[] {2, 14, 24, 29}) {
            Result plan = plans.get(point);
            Result alone = Copse.solve((TreeProblem) plan.problem(), rough.withGap(0.001));
            assertThat(plan.bound()).isGreaterThanOrEqualTo(alone.objective());
            assertThat(plan.objective()).isLessThanOrEqualTo(alone.bound());
        }
    }

    @Test
    void aCurveOverPrizesEndsAtTheCostOfAllThatCanBeReached() {
        Graph graph = Graph.builder()
                .edge("r", "a", 3)
                .edge("a", "b", 5)
                .edge("x", "y", 1)
                .build();
        TreeProblem all = TreeProblem.quota(graph, 1e100)
                .withPrizes(new double[] {0, 2, 7, 50, 50})
                .withRoots(List.of("r"));
        List<Result> plans = Copse.prizeCurve(all, 4, PATIENT).plans();
        assertThat(plans)
                .extracting(plan -> ((TreeProblem) plan.problem()).target())
                .containsExactly(2.0, 4.0, 6.0, 8.0);
        assertThat(plans).extracting(Result::objective).containsExactly(0.0, 2.0, 2.0, 9.0);
    }

    @Test
    void budgetsShareTheArraysOfTheirForm() {
        Run run = new Run(Options.defaults());
        StandardForm form = new StandardForm(TreeProblem.quota(Instances.grid(5, 5, 1), 9));
        StandardForm ofBudget =
                new BudgetPlan(CandidateGraph.of(form, Workers.ALONE, run), 70, true, run).candidates.form;
        assertThat(ofBudget.problem.goal()).isEqualTo(TreeProblem.Goal.BUDGET);
        assertThat(ofBudget.budget()).isBetween(70.0, 70.25);
        assertThat(ofBudget.prize).isSameAs(form.prize);
    }
}
