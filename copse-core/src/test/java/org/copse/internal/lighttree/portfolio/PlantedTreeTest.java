package org.copse.internal.lighttree.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.copse.Copse;
import org.copse.generate.Instances;
import org.copse.internal.graph.DisjointSets;
import org.copse.internal.lighttree.formulate.CandidateGraph;
import org.copse.internal.lighttree.formulate.Formulation;
import org.copse.internal.lighttree.formulate.FoundTree;
import org.copse.internal.lighttree.formulate.Incumbent;
import org.copse.internal.lighttree.formulate.StandardForm;
import org.copse.internal.lighttree.primal.Polish;
import org.copse.internal.lighttree.primal.SpanningForest;
import org.copse.internal.lighttree.primal.SpanningTreeHeuristic;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Links;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.Solution;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.SearchContext;
import org.copse.internal.lighttree.settings.SizeThresholds;
import org.copse.internal.run.Run;
import org.copse.internal.run.Workers;
import org.copse.model.Graph;
import org.copse.model.Network;
import org.copse.model.PointSet;
import org.copse.model.Result;
import org.copse.model.TreeProblem;
import org.copse.testing.Proofs;
import org.copse.testing.RandomInstances;
import org.copse.testing.SmallPointSets;
import org.copse.testing.Town;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests the bounds without the heuristics, which mostly find the optimum first and so hide bad pruning. A known tree is planted
 * just within the cutoff, every heuristic tree is refused, and no key may pass the planted tree's. The size thresholds are so low
 * that small inputs reach the methods for large ones. {@code -Dplanted.seeds=N} runs more seeds.
 */
class PlantedTreeTest {
    private static final int SEEDS = Integer.getInteger("planted.seeds", 12);
    private static final long MOST_WORK = 2_500_000;
    private static final int MOST_ROUNDS = 150;

    private static final SizeThresholds LOW = new SizeThresholds(
            /* fewPoints= */ 20,
            /* sampledPoints= */ 80,
            /* screenedPoints= */ 20,
            /* coarsePoints= */ 30,
            /* listedLinks= */ 0,
            /* coreNodes= */ 40,
            /* largeNodes= */ 90,
            /* hugeNodes= */ 130,
            /* regionBits= */ 4,
            /* sharedLinks= */ 50,
            /* alwaysSharedLinks= */ 600,
            /* headStart= */ 1000);

    private record Planting(Subproblem sub, double lambda, Cutoff cutoff, Solution tree, long key) {}

    /** What must be reached is named as in the log or, if it has no name there, by a method that asks whether to stop. */
    @ParameterizedTest
    @CsvSource({
        "towns, budget, 'screening,Pricing.measure,stand in for all,CoreSearch.mix,richest points'",
        "towns, quota, 'screening,Pricing.measure,stand in for all,CoreSearch.mix,DualAscent.raiseRegions'",
        "towns, size, 'stand in for all,patches,DualAscent.raiseRegions'",
        "towns, collecting, 'shadows,degree tests'",
        "cube, quota, 'ClosedStep.relaxByCuts,CoreSearch.mix,DualAscent.raiseRegions'",
        "ties, quota, 'cardinality cut'",
        "ties, budget, 'cardinality cut'",
        "cube, steiner, 'CutTactic.turn,exact program'",
        "cube, collecting, 'CutTactic.turn'",
        "streets, budget, 'reduced costs'",
        "houses, budget, 'prize-collecting'",
        "houses, quota, 'prize-collecting'",
        "houses, collecting, 'degree tests'"
    })
    void noBoundPassesThePlantedTree(String network, String goal, String toReach) {
        Set<String> unreached = new HashSet<>(List.of(toReach.split(",", -1)));
        Consumer<String> note = text -> unreached.removeIf(text::contains);
        BooleanSupplier neverStop = () -> {
            if (unreached.stream().anyMatch(name -> name.contains("."))) {
                callers().forEach(note);
            }
            return false;
        };
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            search(problem(random, network, goal), seed, new Run(Proofs.PATIENT.withLog(note)), neverStop);
        }
        assertThat(unreached).as("methods that were not reached").isEmpty();
    }

    /** In a whole search, other tactics mostly find the planted tree before the relaxation's fixing could lose it. */
    @ParameterizedTest
    @CsvSource({"steiner", "collecting"})
    void noRoundOfTheCutRelaxationLosesThePlantedTree(String goal) {
        int reducingRounds = 0;
        for (int seed = 0; seed < 3 * SEEDS; seed++) {
            TreeProblem problem = problem(RandomInstances.random(seed), "cube", goal);
            // The best tree without a node puts the bound on such trees to the test. Node 3 has a prize.
            TreeProblem narrower = problem.isPrizeCollecting()
                    ? problem.withExcluded(List.of(problem.network().id(3)))
                    : problem;
            Planting planting = plant(problem, narrower, seed, new Run(Proofs.PATIENT));
            if (planting == null || planting.sub.root() < 0) {
                continue;
            }
            CutTactic cuts = new CutTactic(planting.sub, new SplittableRandom(seed), () -> false);
            while (!cuts.hasStalled()) {
                cuts.turn(planting.cutoff, 1);
                assertThat(cuts.bound()).as("seed %d", seed).isLessThanOrEqualTo(planting.key);
                Subproblem left = cuts.reduced(planting.cutoff.ceiling());
                Solution kept = left == null ? null : Polish.of(left, left.nodesOf(planting.tree), planting.cutoff);
                assertThat(kept).as("seed %d", seed).isNotNull();
                assertThat(planting.cutoff.valueOf(kept)).as("seed %d", seed).isLessThanOrEqualTo(planting.key);
                reducingRounds += left.links.count < planting.sub.links.count ? 1 : 0;
            }
        }
        assertThat(reducingRounds).isPositive();
    }

    private static void search(TreeProblem problem, int seed, Run run, BooleanSupplier stop) {
        Planting planting = plant(problem, problem, seed, run);
        if (planting == null) {
            return;
        }
        Subproblem sub = planting.sub.pairs != null && seed % 2 == 1 ? withFewLinks(planting.sub) : planting.sub;
        SearchContext context = new SearchContext(Workers.ALONE, stop, 1 << 26, run.log(), LOW);
        Search search = Search.of(sub, planting.lambda, seed, planting.cutoff, context);
        for (int round = 0; round < MOST_ROUNDS && search.hasWork() && search.work() < MOST_WORK; round++) {
            search.advance();
            assertThat(search.key()).as("seed %d, %s", seed, problem).isLessThanOrEqualTo(planting.key);
        }
        run.log().close();
    }

    /** Nearest neighbours nearly always hold the planted tree, so that a bound would hold even if pricing did nothing. */
    private static Subproblem withFewLinks(Subproblem open) {
        Links.Builder heavy = new Links.Builder();
        DisjointSets joined = new DisjointSets(open.size);
        for (int e = open.links.count - 1; e >= 0; e--) {
            if (joined.union(open.links.from[e], open.links.to[e])) {
                heavy.add(open.links.from[e], open.links.to[e], open.links.weight[e]);
            }
        }
        return open.withLinks(heavy.build(), open.pairs);
    }

    /** Plants a good tree of a problem that may have more conditions. Returns null if that has no tree with a link. */
    private static Planting plant(TreeProblem problem, TreeProblem narrower, int seed, Run run) {
        // A tree need not be optimal to be planted, and a limit on work keeps it the same on every run.
        AtomicInteger polls = new AtomicInteger();
        Result known = Copse.solve(
                narrower, Proofs.PATIENT.withThreads(1).withCancellation(() -> polls.incrementAndGet() > 3000));
        if (!known.hasTree() || known.tree().edges().isEmpty()) {
            return null;
        }
        CandidateGraph candidates = CandidateGraph.of(new StandardForm(problem), Workers.ALONE, run);
        Target target = Target.of(candidates);
        Formulation formulation = new ScaledProblem(
                        target,
                        new RoundingGuard(candidates, target.quota(), run),
                        new Incumbent(candidates.form, run),
                        Workers.ALONE,
                        run)
                .formulation;
        int[] nodes = known.tree().nodes().stream()
                .mapToInt(problem.network()::indexOf)
                .toArray();
        Solution planted =
                formulation.solutionOf(FoundTree.onNodes(candidates, nodes, run).orElseThrow());
        Cutoff cutoff = formulation.cutoff();
        double lambda =
                SpanningTreeHeuristic.start(SpanningForest.minimum(formulation.sub), cutoff.copy(), () -> false);
        long plantedKey = target.objective() == Objective.MOST_PRIZE ? -planted.prize : cutoff.valueOf(planted);
        cutoff.offer(slightlyWorse(planted, cutoff, seed % 3 == 0 ? 0.01 : 1e-9));
        assertThat(cutoff.lastKey()).isGreaterThanOrEqualTo(plantedKey);

        Predicate<Solution> check = tree -> {
            Solution real = spanned(tree, formulation, candidates, run);
            assertThat(cutoff.valueOf(real))
                    .as("seed %d: a tree's value", seed)
                    .isLessThanOrEqualTo(cutoff.valueOf(tree));
            // Where prizes count as weight, reductions fold some into links.
            if (!problem.isPrizeCollecting()) {
                assertThat(real.prize).as("seed %d: a tree's prize", seed).isGreaterThanOrEqualTo(tree.prize);
            }
            return isOfferedByAProof();
        };
        return new Planting(formulation.sub, lambda, cutoff.checkedBy(check, true), planted, plantedKey);
    }

    /** A heuristic cannot prune by itself, but it can narrow the cutoff with a tree that is not as good as it claims. */
    private static Solution spanned(Solution tree, Formulation formulation, CandidateGraph candidates, Run run) {
        CandidateGraph untrimmed = candidates.withTarget(Double.MAX_VALUE);
        return formulation.solutionOf(
                FoundTree.onSites(untrimmed, tree.sites, run).orElseThrow());
    }

    private static List<String> callers() {
        return StackWalker.getInstance()
                .walk(frames -> frames.map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .toList());
    }

    private static Solution slightlyWorse(Solution tree, Cutoff cutoff, double share) {
        boolean budget = cutoff.objective() == Objective.MOST_PRIZE;
        long step = Math.max(1, cutoff.step());
        long loss = step * (1 + (long) (share * (double) (budget ? tree.prize : cutoff.valueOf(tree))) / step);
        return new Solution(tree.sites, tree.prize - (budget ? loss : 0), tree.weight + (budget ? 0 : loss));
    }

    /** A branch with one tree left, an exact program and a reduction each close what they have solved, so their trees must count. */
    private static boolean isOfferedByAProof() {
        List<String> callers = callers();
        String offerer = callers.get(1 + callers.indexOf(Cutoff.class.getName() + ".offer"));
        // These two only pass on what a copy of the cutoff has taken.
        boolean passedOn = offerer.endsWith("Scheduler.runBeside") || offerer.endsWith("BranchAndBound.runTasks");
        return callers.stream().noneMatch(caller -> caller.contains(".heuristic."))
                && (passedOn
                        || offerer.endsWith("ClosedStep.isSettled")
                        || offerer.contains(".exact.")
                        || offerer.contains(".presolve."));
    }

    private static TreeProblem problem(Random random, String kind, String goal) {
        Town town = kind.equals("houses") ? Town.grid(random, 9, 50) : null;
        Network network =
                switch (kind) {
                    case "houses" -> town.graph();
                    case "towns" -> towns(random);
                    case "cube", "ties" -> cube(random);
                    default -> Instances.grid(10, 10, random.nextLong());
                };
        int size = network.size();
        double[] prizes = new double[size];
        Arrays.setAll(prizes, node -> switch (kind) {
            case "towns" -> random.nextInt(12) == 0 ? 0 : Math.floor(1 / (0.004 + random.nextDouble()));
            case "cube" -> Integer.bitCount(node) % 2 == 0 ? 1 + random.nextInt(4) : 0;
            case "ties" -> 1 + random.nextInt(4);
            case "houses" -> node < size - town.houses().size() ? 0 : 1 + random.nextInt(9);
            default -> random.nextInt(3) == 0 ? random.nextInt(30) : 0;
        });
        double share = random.nextDouble(0.2, 0.8);
        double typical = IntStream.range(1, size)
                .mapToDouble(node -> network.weight(0, node))
                .filter(Double::isFinite)
                .average()
                .orElse(1);
        TreeProblem problem =
                switch (goal) {
                    case "budget" ->
                        TreeProblem.budget(network, (kind.equals("towns") ? 3 : 40) * share * typical)
                                .withPrizes(prizes);
                    case "quota" ->
                        TreeProblem.quota(
                                        network,
                                        Math.floor(share * Arrays.stream(prizes).sum()))
                                .withPrizes(prizes);
                    case "size" -> TreeProblem.kmst(network, (int) (share * size));
                    case "steiner" ->
                        TreeProblem.steiner(
                                network,
                                IntStream.range(0, size)
                                        .filter(node -> prizes[node] > 0)
                                        .mapToObj(network::id)
                                        .toList());
                    default ->
                        TreeProblem.prizeCollecting(network, share * typical * (kind.equals("towns") ? 0.05 : 2))
                                .withPrizes(prizes);
                };
        problem = town == null ? problem : problem.withLeaves(town.houses());
        return random.nextInt(3) == 0 ? problem : problem.withRoots(List.of(network.id(0)));
    }

    /** A few clusters far apart, so that bounds are blends. */
    private static PointSet towns(Random random) {
        PointSet.Builder points =
                PointSet.builder(SmallPointSets.ROUND_METRICS.get(random.nextInt(SmallPointSets.ROUND_METRICS.size())));
        double[] centres = random.doubles(10, -60, 60).toArray();
        for (int node = 70 + random.nextInt(80); node > 0; node--) {
            int centre = 2 * random.nextInt(5);
            double spread = 2 + centre;
            points.point(
                    "p" + node,
                    centres[centre] + random.nextDouble(-spread, spread),
                    centres[centre + 1] + random.nextDouble(-spread, spread));
        }
        return points.build();
    }

    /** Weights that nearly tie make the ascent weak, so that the cut relaxations run. */
    private static Graph cube(Random random) {
        Graph.Builder cube = RandomInstances.nodes(64);
        for (int node = 0; node < 64; node++) {
            for (int bit = 1; bit < 64; bit *= 2) {
                if ((node & bit) == 0 && random.nextInt(6) > 0) {
                    cube.edge(node, node | bit, 100 + random.nextInt(10));
                }
            }
        }
        return cube.build();
    }
}
