package org.copse.internal.lighttree.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Edits;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.ReducedGraph;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.testing.Question;
import org.copse.testing.RandomInstances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PresolveTest {
    private static final int SEEDS = 3000;

    enum Rule {
        CUT_NODES,
        FORCED_LINKS,
        BYPASSED_LINKS,
        DEGREE,
        NEAREST_VERTEX,
        LONG_LINKS_BY_FORCED_NODES,
        LONG_LINKS_BY_DETOURS,
        PSEUDO_ELIMINATION
    }

    static Stream<Object[]> claims() {
        Set<Rule> addNoNodes = EnumSet.of(Rule.CUT_NODES, Rule.FORCED_LINKS, Rule.DEGREE);
        return Arrays.stream(Rule.values())
                .flatMap(rule -> Arrays.stream(Objective.values())
                        .filter(objective -> objective.welcomesNodes() || addNoNodes.contains(rule))
                        .map(objective -> new Object[] {rule, objective}));
    }

    @ParameterizedTest
    @MethodSource("claims")
    void eachRuleAloneKeepsAnOptimum(Rule rule, Objective objective) {
        int effective = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Question question = Question.random(random, objective, rule == Rule.CUT_NODES || random.nextBoolean());
            Subproblem sub = question.sub();
            Edits edits = new Edits(sub);
            ReducedGraph graph = new ReducedGraph(sub, objective);
            apply(rule, question, edits, graph);
            Subproblem reduced = rule.compareTo(Rule.DEGREE) < 0 ? edits.apply() : graph.toSubproblem();
            effective += edits.share() > 0 || graph.linkCount() < sub.links.count ? 1 : 0;
            assertThat(Math.min(question.unfoldedOptimum(reduced), question.valueOf(graph.bestLostNode())))
                    .as("seed %d", seed)
                    .isEqualTo(question.optimum());
        }
        assertThat(effective).isGreaterThan(SEEDS / 20);
    }

    private static void apply(Rule rule, Question question, Edits edits, ReducedGraph graph) {
        Subproblem sub = question.sub();
        SteinerDistances distances = new SteinerDistances(graph);
        LongLinks longLinks = new LongLinks(graph);
        PseudoElimination elimination = new PseudoElimination(graph);
        IntStream nodes = IntStream.range(0, sub.size);
        switch (rule) {
            case CUT_NODES ->
                CutNodes.apply(sub, sub.adjacency(), question.cutoff().leastPrize(), edits);
            case FORCED_LINKS -> ForcedLinks.apply(sub, edits);
            case BYPASSED_LINKS -> BypassedLinks.apply(new VoronoiRegions(sub, sub.adjacency()), edits);
            case DEGREE -> DegreeTests.apply(graph);
            case NEAREST_VERTEX -> NearestVertex.apply(graph, distances);
            case LONG_LINKS_BY_FORCED_NODES -> nodes.forEach(node -> longLinks.cutByForcedNodes(node, distances));
            case LONG_LINKS_BY_DETOURS -> nodes.forEach(longLinks::cutByDetours);
            case PSEUDO_ELIMINATION -> nodes.forEach(node -> elimination.test(node, distances));
        }
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void allRulesTogetherKeepAnOptimumInSomeComponent(Objective objective) {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Random random = RandomInstances.random(seed);
            Question question = seed % 2 == 0 || objective == Objective.EXACTLY || objective == Objective.MOST_PRIZE
                    ? Question.random(random, objective, random.nextBoolean())
                    : Question.rooted(random, 11, objective == Objective.PRIZE_COLLECTING, true);
            Connectivity components =
                    new Connectivity(question.sub(), question.cutoff().leastPrize());
            long best = Question.NONE;
            for (int rank = 0; rank < components.viableCount(); rank++) {
                Cutoff cutoff = question.cutoff();
                Subproblem reduced = new Presolve(cutoff, () -> false)
                        .apply(components.keep(rank, rank + 1).apply(), true);
                best = Math.min(best, Math.min(question.unfoldedOptimum(reduced), question.valueOf(cutoff.best())));
            }
            assertThat(best).as("seed %d", seed).isEqualTo(question.optimum());
        }
    }
}
