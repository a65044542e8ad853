package org.copse.internal.lighttree.branch;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.copse.internal.lighttree.dual.Arcs;
import org.copse.internal.lighttree.dual.CutRelaxation;
import org.copse.internal.lighttree.lagrange.CardinalityCut;
import org.copse.internal.lighttree.lagrange.MultiplierSearch;
import org.copse.internal.lighttree.lagrange.Probe;
import org.copse.internal.lighttree.presolve.Presolve;
import org.copse.internal.lighttree.primal.Polish;
import org.copse.internal.lighttree.primal.RootedTree;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Edits;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.QuotaProofParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.jspecify.annotations.Nullable;

/** A step on a subproblem that has all its links. */
final class ClosedStep extends Step {
    // Below a split, reductions go on while they remove these shares of the links.
    private static final double WORTH_DISTANCE_TESTS = 0.15;
    private static final double WORTH_QUICK_TESTS = 0.15;

    /** Reductions that have not paid lately are tried again this often. */
    private static final double SECOND_CHANCE = 0.1;

    private static final QuotaProofParams TUNED = QuotaProofParams.DEFAULT;

    /** With terminals on less than this part of the nodes, an ascent is quicker than the reductions and rules out more. */
    private static final double FEW_TERMINALS = 0.03;
    /** The reductions then wait for as long as each step settles this share. */
    private static final double WORTH_DEFERRING = 0.3;

    ClosedStep(Branch branch, Cutoff cutoff, SearchContext context) {
        super(branch, cutoff, context);
    }

    @Override
    List<Branch> solveConnected(Subproblem connected) {
        Subproblem sub = context.log()
                .timed("reductions", () -> Optional.ofNullable(presolve(connected)))
                .orElse(null);
        if (sub == null || (coverage instanceof Coverage.RealTrees && isSettled(sub))) {
            return List.of();
        }
        if (context.isStopped()) {
            return undivided(sub);
        }
        return isWithoutQuota(sub) ? solveWithoutQuota(sub) : solveWithQuota(sub);
    }

    /** A stand-in's prize counts beyond the quota too, since it may have paid for that in weight. */
    private boolean isWithoutQuota(Subproblem sub) {
        return coverage instanceof Coverage.RealTrees && SteinerBounding.applies(sub, cutoff);
    }

    private Subproblem simplified(Subproblem sub) {
        return coverage instanceof Coverage.RealTrees ? SteinerBounding.simplified(sub, cutoff) : sub;
    }

    private @Nullable Subproblem presolve(Subproblem sub) {
        if (hints.reductions() == SearchHints.Tests.DEFERRED) {
            if (isWithoutQuota(sub) && sub.size - sub.junctionCount() < FEW_TERMINALS * sub.size) {
                return simplified(sub);
            }
            hints = hints.withReductions(SearchHints.Tests.ALL);
        }
        boolean again = random.nextDouble() < SECOND_CHANCE;
        // Without a forced node or a junction the tests find little, and the first bound on a huge graph should not
        // wait.
        boolean hurried = hints.guessing()
                && sub.size >= context.sizes().hugeNodes()
                && sub.root() < 0
                && !sub.hasPoorNodes()
                && !isWithoutQuota(sub);
        if (hurried || (hints.reductions() == SearchHints.Tests.NONE && !again)) {
            return simplified(sub);
        }
        Presolve presolve = new Presolve(cutoff, context.stop(), tally);
        Subproblem reduced = presolve.apply(
                simplified(sub), hints.reductions() == SearchHints.Tests.ALL || (again && random.nextBoolean()));
        work += presolve.work();
        if (reduced == null) {
            return null;
        }
        if (reduced.links.count < (1 - WORTH_REPEATING) * sub.links.count) {
            context.log()
                    .note(
                            "reductions",
                            "removed %,d of %,d nodes and %,d of %,d links",
                            sub.size - reduced.size,
                            sub.size,
                            sub.links.count - reduced.links.count,
                            sub.links.count);
        }
        boolean worthAll = presolve.shareByDistances() > (hints.trunk() ? 0 : WORTH_DISTANCE_TESTS);
        boolean worthQuick = hints.trunk()
                || !isWithoutQuota(reduced)
                || reduced.links.count < (1 - WORTH_QUICK_TESTS) * sub.links.count;
        hints = hints.withReductions(
                worthAll ? SearchHints.Tests.ALL : worthQuick ? SearchHints.Tests.QUICK : SearchHints.Tests.NONE);
        return simplified(reduced);
    }

    /** If no node is left to decide, offers the one tree there is. */
    private boolean isSettled(Subproblem sub) {
        for (boolean forced : sub.forced) {
            if (!forced) {
                return false;
            }
        }
        cutoff.offer(Polish.of(sub, sub.forced.clone(), cutoff));
        return true;
    }

    private List<Branch> solveWithoutQuota(Subproblem sub) {
        SteinerBounding step = new SteinerBounding(sub, hints, cutoff, random, context);
        int node = step.run();
        work += step.work();
        key = Math.max(key, step.bound());
        Subproblem rest = key > cutoff.lastKey() ? null : step.rest();
        tally.credit("extended tests", step.extended);
        if (rest != null && hints.reductions() == SearchHints.Tests.DEFERRED) {
            boolean gained = step.edits.share() > WORTH_DEFERRING || (sub.root() < 0 && rest.root() >= 0);
            hints = gained ? hints : hints.withReductions(SearchHints.Tests.ALL);
            return undivided(rest);
        }
        if (rest == null || node < 0) {
            return undivided(rest);
        }
        int[] renumbered = step.edits.renumber(new int[] {node});
        return List.of(
                child(rest, new Decision(renumbered, true), step.ifIn(node)),
                child(rest, new Decision(renumbered, false), step.ifOut(node)));
    }

    private List<Branch> solveWithQuota(Subproblem sub) {
        MultiplierSearch relaxation = relax(sub);
        work += relaxation.work();
        Probe best = relaxation.best();
        if (relaxation.isBeyondCeiling()) {
            return List.of();
        }
        if (best == null) {
            return undivided(sub);
        }
        if (context.isStopped()) {
            key = Math.max(key, cutoff.key(best.bound, best.lambda, relaxation.quota));
            return undivided(sub);
        }
        raiseKey(best.bound, best.lambda, relaxation);
        if (coverage instanceof Coverage.StandIns standIns && (isSettled(sub) || isHeldDown(standIns, best))) {
            coverage = new Coverage.GivenUp(standIns);
            return undivided(sub);
        }
        Edits edits = relaxation.fixing.edits(cutoff.ceiling());
        if (edits.share() <= WORTH_REPEATING && isWithinOneLink(sub, best) && cutoff.quota() == relaxation.quota) {
            CardinalityCut cut = new CardinalityCut(sub, relaxation.quota);
            if (cut.isViolatedBy(relaxation)) {
                return context.log().timed("cardinality cut", () -> divideByCut(cut, relaxation, edits));
            }
        }
        boolean stalled =
                key <= cutoff.lastKey() && edits.share() <= WORTH_REPEATING && cutoff.quota() == relaxation.quota;
        boolean suitsCuts = sub.root() >= 0
                && !sub.hasGroups()
                && lambda > 0
                && relaxation.arcs.hasPoorNodes()
                && !relaxation.isBlend()
                && sub.links.count <= hints.mostCutLinks();
        if (stalled
                && suitsCuts
                && hints.cutWork() > 0
                && !context.log().timed("cut relaxation", () -> relaxByCuts(relaxation.arcs, best, edits))) {
            return List.of();
        }
        return divide(relaxation, best, relaxation.quota, edits, false);
    }

    /**
     * Returns whether a tree with prize to spare is so good at the least multiplier that no branching can close half of the gap.
     * It may stand in for no tree at all, but the listed links cannot tell. The same goes for one with so much to spare that a
     * slightly lower multiplier might close all of the gap.
     */
    private boolean isHeldDown(Coverage.StandIns standIns, Probe best) {
        double leastLambda = standIns.leastLambda();
        double value = leastLambda * (double) cutoff.quota() - best.tree.profit();
        double surplus = leastLambda * (double) (best.tree.prize() - cutoff.quota());
        return lambda == leastLambda
                && surplus >= 0
                && (value - (double) best.bound < (double) cutoff.ceiling() - value
                        || TUNED.likelyFall() * surplus > (double) (cutoff.ceiling() - best.bound));
    }

    /** A fraction of a node can only be to blame for a gap of less than a link. Stand-ins allow no lower multiplier on the prizes. */
    private boolean isWithinOneLink(Subproblem sub, Probe best) {
        return coverage instanceof Coverage.RealTrees
                && cutoff.objective().welcomesNodes()
                && sub.links.count > 0
                && cutoff.ceiling() - best.bound < sub.links.weight[0];
    }

    /** Adds what the surrogate quotas rule out, and branches by the strongest. */
    private List<Branch> divideByCut(CardinalityCut cut, MultiplierSearch ordinary, Edits edits) {
        MultiplierSearch strongest = ordinary;
        for (MultiplierSearch surrogate : cut.bound(ordinary.arcs.root, lambda, cutoff.ceiling(), context)) {
            work += surrogate.work();
            Probe best = surrogate.best();
            if (surrogate.isBeyondCeiling()) {
                return List.of();
            } else if (best != null) {
                key = Math.max(key, cutoff.key(best.bound, 0, cutoff.quota()));
                surrogate.fixing.addTo(edits, cutoff.ceiling());
                strongest = best.bound > Objects.requireNonNull(strongest.best()).bound ? surrogate : strongest;
            }
        }
        return divide(strongest, Objects.requireNonNull(strongest.best()), ordinary.quota, edits, false);
    }

    /** Raises the bound at the best multiplier by the cut relaxation, and returns whether the branch is still open. */
    private boolean relaxByCuts(Arcs arcs, Probe best, Edits edits) {
        long quota = cutoff.quota();
        long ceiling = cutoff.ceiling();
        CutRelaxation cuts = new CutRelaxation(arcs, lambda, cutoff, random.nextLong(), context.stop());
        RootedTree start = RootedTree.span(arcs.sub, arcs.adjacency, best.tree.nodes(), cutoff.objective());
        if (start != null) {
            cuts.startAt(start);
        }
        for (int round = 0;
                cuts.isRising()
                        && cuts.work() < hints.cutWork() * arcs.sub.links.count
                        && !context.isStopped()
                        && (round < TUNED.firstRounds()
                                || (double) (best.bound - cuts.bound())
                                        < TUNED.farBehind() * (double) (ceiling - best.bound));
                round++) {
            cuts.advance(ceiling);
        }
        work += cuts.work();
        if (cuts.bestBound() > ceiling) {
            return false;
        }
        key = Math.max(key, cutoff.key(cuts.bestBound(), lambda, quota));
        cuts.fixing.addTo(edits, ceiling);
        boolean strong =
                (double) (cuts.bestBound() - best.bound) > TUNED.strongCuts() * (double) (ceiling - best.bound);
        hints = strong ? hints : hints.afterWeakCuts(arcs.sub.links.count);

        return true;
    }
}
