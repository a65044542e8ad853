package org.copse.internal.lighttree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.copse.testing.Proofs.PATIENT;
import static org.copse.testing.Proofs.assertAgreesWithEnumeration;
import static org.copse.testing.Proofs.assertBound;
import static org.copse.testing.Proofs.assertProves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import org.copse.Copse;
import org.copse.internal.lighttree.formulate.CandidateGraph;
import org.copse.internal.lighttree.formulate.StandardForm;
import org.copse.internal.lighttree.start.LightestLinks;
import org.copse.internal.run.Run;
import org.copse.internal.run.Workers;
import org.copse.model.Algorithm;
import org.copse.model.Graph;
import org.copse.model.Metric;
import org.copse.model.Network;
import org.copse.model.PointSet;
import org.copse.model.Progress;
import org.copse.model.Result;
import org.copse.model.Tree;
import org.copse.model.TreeProblem;
import org.copse.testing.Enumeration;
import org.copse.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EngineTest {

    @ParameterizedTest
    @EnumSource(TreeProblem.Goal.class)
    void everyMixOfOptionsAgreesWithEnumeration(TreeProblem.Goal goal) {
        for (int seed = 0; seed < 1200; seed++) {
            Random random = RandomInstances.random(seed);
            Network network = RandomInstances.network(random, 1 + random.nextInt(12));
            TreeProblem problem = RandomInstances.withOptions(random, RandomInstances.problem(random, network, goal));
            assertProves(problem, PATIENT.withThreads(1 + seed % 3), Enumeration.objective(problem), seed);
        }
    }

    @Test
    void prizeCollectingTreesAndForestsAgreeWithEnumeration() {
        for (int seed = 0; seed < 2500; seed++) {
            Random random = RandomInstances.random(seed);
            Network network = RandomInstances.network(random, 1 + random.nextInt(12));
            assertAgreesWithEnumeration(
                    RandomInstances.withOptions(random, RandomInstances.prizeCollecting(random, network)), seed);
        }
    }

    @Test
    void heaviestTreesAgreeWithEnumeration() {
        for (int seed = 0; seed < 1200; seed++) {
            Random random = RandomInstances.random(seed);
            Graph graph = RandomInstances.graph(random, 1 + random.nextInt(11));
            assertAgreesWithEnumeration(
                    RandomInstances.withOptions(
                            random, RandomInstances.kmst(random, graph).maximized()),
                    seed);
        }
    }

    @Test
    void pointsWithAHubAndBarriersAgreeWithEnumeration() {
        for (int seed = 0; seed < 1500; seed++) {
            Random random = RandomInstances.random(seed);
            PointSet points =
                    RandomInstances.withLayers(random, RandomInstances.points(random, 1 + random.nextInt(12)));
            assertAgreesWithEnumeration(anyProblem(random, points), seed);
        }
    }

    @Test
    void clustersFarApartAgreeWithTheTreewidthProgram() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = RandomInstances.random(seed);
            Graph.Builder graph = RandomInstances.nodes(150);
            for (int v = 1; v < 150; v++) {
                // Ladders of 30 nodes hang on each other by one long link.
                graph.edge(
                        v,
                        v % 30 == 0 ? random.nextInt(v) : v - 1,
                        v % 30 == 0 ? 100 + random.nextInt(100) : 1 + random.nextInt(9));
                graph.edge(v, v % 30 < 3 ? v : v - 3, 1 + random.nextInt(9));
            }
            TreeProblem problem = TreeProblem.kmst(graph.build(), 31 + random.nextInt(110))
                    .withRoots(seed % 2 == 0 ? List.of() : List.of("v7"));
            double optimum = Copse.solve(problem, PATIENT.withAlgorithm(Algorithm.TREEWIDTH))
                    .objective();
            // As a quota, it is out of reach of the paper's own methods.

            assertProves(
                    TreeProblem.quota(problem.network(), problem.target())
                            .withRoots(seed % 2 == 0 ? List.of() : List.of("v7")),
                    PATIENT,
                    optimum,
                    seed);
        }
    }

    private static TreeProblem anyProblem(Random random, Network network) {
        return random.nextInt(4) == 0
                ? RandomInstances.withOptions(random, RandomInstances.prizeCollecting(random, network))
                : RandomInstances.problem(random, network);
    }

    @Test
    void amongTreesOfEqualPrizeTheLighterWins() {
        for (int seed = 0; seed < 800; seed++) {
            Random random = RandomInstances.random(seed);
            Network network = RandomInstances.network(random, 1 + random.nextInt(11));
            TreeProblem problem = RandomInstances.withOptions(
                    random, RandomInstances.problem(random, network, TreeProblem.Goal.BUDGET));
            Enumeration.optimum(problem)
                    .ifPresent(
                            optimum -> assertThat(Copse.solve(problem, PATIENT).weight())
                                    .isCloseTo(optimum.weight(), within(1e-9 * optimum.weight())));
        }
    }

    @Test
    void theFirstBoundIsBelowEveryOptimum() {
        int positive = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = RandomInstances.random(seed);
            TreeProblem problem =
                    RandomInstances.problem(random, RandomInstances.network(random, 1 + random.nextInt(11)));
            double optimum = Enumeration.objective(problem);
            if (problem.goal() != TreeProblem.Goal.BUDGET && !Double.isNaN(optimum)) {
                double bound = LightestLinks.bound(
                        CandidateGraph.of(new StandardForm(problem), Workers.ALONE, new Run(PATIENT)));
                assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(optimum);
                positive += bound > 0 ? 1 : 0;
            }
        }
        assertThat(positive).isGreaterThan(100);
    }

    @Test
    void weightsFromABillionthToATrillionAreProven() {
        for (int seed = 0; seed < 1200; seed++) {
            Random random = RandomInstances.random(seed);
            int size = 2 + random.nextInt(10);
            Graph.Builder graph = RandomInstances.nodes(size);
            for (int e = 0; e < 2 * size; e++) {
                double digits = random.nextBoolean() ? 1 : 1 + random.nextDouble();
                graph.edge(random.nextInt(size), random.nextInt(size), digits * Math.pow(10, random.nextInt(-9, 13)));
            }
            TreeProblem problem = RandomInstances.withOptions(random, RandomInstances.kmst(random, graph.build()));
            assertProves(problem, PATIENT, Enumeration.objective(problem), seed);
        }
    }

    @Test
    void prizesFromABillionthToATrillionAreProven() {
        for (int seed = 0; seed < 1200; seed++) {
            Random random = RandomInstances.random(seed);
            Network network = RandomInstances.network(random, 2 + random.nextInt(9));
            double[] prizes = random.doubles(network.size(), -9, 12)
                    .map(power -> Math.pow(10, power))
                    .toArray();
            TreeProblem plain = random.nextBoolean()
                    ? TreeProblem.quota(network, prizes[0] * (1 + 1e-8 * random.nextInt(2)))
                    : TreeProblem.budget(network, RandomInstances.someWeight(random, network));
            TreeProblem problem = RandomInstances.withOptions(random, plain.withPrizes(prizes));
            assertProves(problem, PATIENT, Enumeration.objective(problem), seed);
        }
    }

    @Test
    void aHugePrizeThatTheQuotaNeedsActsAsARequiredNode() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            PointSet.Builder builder = PointSet.builder(Metric.EUCLIDEAN);
            double[] prizes = new double[150];
            for (int node = 0; node < prizes.length; node++) {
                builder.point("p" + node, random.nextDouble(1000), random.nextDouble(1000));
                prizes[node] = node == 0 ? 0 : random.nextInt(1000);
            }
            PointSet points = builder.build();
            double required = Copse.solve(
                            TreeProblem.quota(points, 30_000).withPrizes(prizes).withRequired(List.of("p0")), PATIENT)
                    .objective();
            prizes[0] = 1e13;

            Result result = Copse.solve(TreeProblem.quota(points, 1e13 + 30_000).withPrizes(prizes), PATIENT);

            assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
            assertThat(result.objective()).as("seed %d", seed).isCloseTo(required, within(1e-9 * required));
        }
    }

    @Test
    void pointsGiveTheOptimumOfTheirCompleteGraph() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = RandomInstances.random(seed);
            PointSet plain = RandomInstances.points(random, 70 + seed % 20);
            PointSet points = seed % 2 == 0 ? plain : RandomInstances.withLayers(random, plain);
            Graph.Builder complete = Graph.builder();
            for (int u = 0; u < points.size(); u++) {
                complete.node(points.id(u));
                for (int v = 0; v < u; v++) {
                    if (Double.isFinite(points.weight(u, v))) {
                        complete.edge(u, v, points.weight(u, v));
                    }
                }
            }
            Result listed = Copse.solve(anyProblem(RandomInstances.random(-seed), complete.build()), PATIENT);
            assertProves(anyProblem(RandomInstances.random(-seed), points), PATIENT, listed.objective(), seed);
        }
    }

    private static Graph grid(Random random, int rows, int columns) {
        Graph.Builder grid = RandomInstances.nodes(rows * columns);
        DoubleSupplier weights = RandomInstances.weights(random);
        for (int v = 0; v < rows * columns; v++) {
            grid.edge(v, v % columns == 0 ? v : v - 1, weights.getAsDouble());
            grid.edge(v, v < columns ? v : v - columns, weights.getAsDouble());
        }
        return grid.build();
    }

    @Test
    void thinGridsAgreeWithTheTreewidthProgram() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = RandomInstances.random(seed);
            TreeProblem problem = RandomInstances.kmst(random, grid(random, 50, 4));
            assertProves(
                    problem,
                    PATIENT,
                    Copse.solve(problem, PATIENT.withAlgorithm(Algorithm.TREEWIDTH))
                            .objective(),
                    seed);
        }
    }

    @Test
    void whereverItIsCancelledTheBoundHolds() {
        int unproven = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = RandomInstances.random(seed);
            Network network = seed % 2 == 0 ? grid(random, 20, 6) : RandomInstances.points(random, 90);
            TreeProblem problem = anyProblem(random, network);
            Result full = Copse.solve(problem, PATIENT);
            for (int polls = 0; polls < 300 && full.hasTree(); polls += 1 + polls / 3) {
                AtomicInteger left = new AtomicInteger(polls);
                Result cut =
                        Copse.solve(problem, PATIENT.withThreads(1).withCancellation(() -> left.decrementAndGet() < 0));
                assertThat(cut.status()).as("seed %d", seed).isNotEqualTo(Result.Status.INFEASIBLE);
                assertBound(problem, cut.bound(), full.objective(), seed);
                if (cut.status() != Result.Status.OPTIMAL) {
                    assertThat(cut.stop()).isEqualTo(Result.Stop.CANCELLED);
                    unproven++;
                }
            }
        }
        assertThat(unproven).isGreaterThan(100);
    }

    @Test
    void aGapIsMetWithAValidBound() {
        int stoppedEarly = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = RandomInstances.random(seed);
            TreeProblem problem = RandomInstances.problem(random, grid(random, 12, 8));
            Result full = Copse.solve(problem, PATIENT);
            if (full.hasTree()) {
                Result rough = Copse.solve(problem, PATIENT.withGap(0.05));
                assertThat(rough.gap()).as("seed %d", seed).isLessThanOrEqualTo(0.05);
                assertBound(problem, rough.bound(), full.objective(), seed);
                stoppedEarly += rough.stop() == Result.Stop.GAP ? 1 : 0;
            }
        }
        assertThat(stoppedEarly).isGreaterThan(10);
    }

    @Test
    void theSameSeedAndThreadsGiveTheSameTreeAmongManyEqualOnes() {
        for (int seed = 0; seed < 10; seed++) {
            Random random = RandomInstances.random(seed);
            TreeProblem problem = TreeProblem.kmst(grid(random, 60, 8), 150);
            Tree first = Copse.solve(problem, PATIENT.withThreads(3)).tree();
            for (int again = 0; again < 3; again++) {
                assertThat(Copse.solve(problem, PATIENT.withThreads(3)).tree()).isEqualTo(first);
            }
        }
    }

    @Test
    void theListenerSeesTreesAndBoundsThatOnlyImprove() {
        List<Progress> seen = new ArrayList<>();
        Result result = Copse.solve(
                TreeProblem.kmst(grid(RandomInstances.random(3), 30, 30), 300), PATIENT.withListener(seen::add));
        assertThat(seen)
                .isSortedAccordingTo(
                        Comparator.comparingDouble(Progress::objective).reversed());
        assertThat(seen).isSortedAccordingTo(Comparator.comparingDouble(Progress::bound));
        assertThat(seen.get(seen.size() - 1).objective()).isEqualTo(result.objective());
    }

    @Test
    void noSteinerTreeEndsInANonTerminal() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = RandomInstances.random(seed);
            Network network = random.nextBoolean() ? grid(random, 5, 5) : RandomInstances.points(random, 20);
            List<String> terminals = RandomInstances.someIds(random, network, 6);
            Tree tree = Copse.solve(TreeProblem.steiner(network, terminals, 2 + random.nextInt(5)), PATIENT)
                    .tree();
            for (String node : tree.nodes()) {
                long degree = tree.edges().stream()
                        .filter(edge ->
                                edge.source().equals(node) || edge.target().equals(node))
                        .count();
                assertThat(degree > 1 || terminals.contains(node))
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
    }

    @Test
    void contradictionsNameTheNodesAndAmounts() {
        Graph islands = Graph.builder()
                .edge("a", "b", 1)
                .edge("c", "d", 4)
                .edge("d", "e", 5)
                .build();
        assertThat(reason(TreeProblem.kmst(islands, 4))).contains("largest possible size is 3");
        assertThat(reason(TreeProblem.kmst(islands, 3).withRequired(List.of("a", "c"))))
                .contains("'a' and 'c'", "no path");
        assertThat(reason(TreeProblem.kmst(islands, 2).withRequired(List.of("c", "e"))))
                .contains("'c' and 'e'", "more than 2 nodes");
        assertThat(reason(TreeProblem.quota(islands, 7.5))).contains("7.5", "is 3");
        assertThat(reason(TreeProblem.budget(islands, 8).withRequired(List.of("c", "e"))))
                .contains("budget of 8");
        assertThat(reason(TreeProblem.steiner(islands, List.of("a", "e")))).contains("'a' and 'e'");
    }

    private static String reason(TreeProblem problem) {
        Result result = Copse.solve(problem);
        assertThat(result.status()).isEqualTo(Result.Status.INFEASIBLE);
        return result.notes().get(0);
    }
}
