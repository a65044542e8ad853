package org.copse.internal.lighttree.branch;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.copse.internal.lighttree.dual.Arcs;
import org.copse.internal.lighttree.lagrange.AllPairs;
import org.copse.internal.lighttree.lagrange.MultiplierSearch;
import org.copse.internal.lighttree.lagrange.Probe;
import org.copse.internal.lighttree.presolve.Connectivity;
import org.copse.internal.lighttree.presolve.ReductionTally;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Edits;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.SitePairs;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.SearchContext;
import org.jspecify.annotations.Nullable;

/** One step of the search: reduces a branch, bounds it, looks for trees in it, and returns what is left of it. */
abstract sealed class Step permits ClosedStep, OpenStep, ScreenStep {
    /** If the bounds settle this share of a subproblem, bounding it again does more than branching. */
    static final double WORTH_REPEATING = 0.1;

    /** A blend that leaves this gap is dealt with before any pairs are listed. */
    private static final double WIDE_GAP = 0.01;

    final Cutoff cutoff;
    final SearchContext context;
    final SplittableRandom random;
    Coverage coverage;
    final ReductionTally tally;
    long key;

    double lambda;
    SearchHints hints;
    /** A measure of the time taken that is the same on every run. */
    long work;

    final Branch branch;

    Step(Branch branch, Cutoff cutoff, SearchContext context) {
        this.branch = branch;
        this.cutoff = cutoff;
        this.context = branch.hints().trunk() ? context : context.muted();
        tally = new ReductionTally(this.context.log());
        random = new SplittableRandom(branch.seed());
        key = branch.key();
        lambda = branch.lambda();
        coverage = branch.coverage();
        hints = branch.hints();
    }

    static Step of(Branch branch, Cutoff cutoff, SearchContext context) {
        SitePairs sites = branch.sub().pairs;
        if (sites == null) {
            return new ClosedStep(branch, cutoff, context);
        }
        return ScreenStep.suits(branch.hints(), branch.sub(), context.sizes())
                ? new ScreenStep(branch, sites, cutoff, context)
                : new OpenStep(branch, sites, cutoff, context);
    }

    /** Returns the subproblem with links that give it its true components. */
    private Subproblem connect(Subproblem sub) {
        SitePairs sites = sub.pairs;
        return sites == null || sub.isConnected() ? sub : new AllPairs(sub, sites, context).connect(sub);
    }

    abstract List<Branch> solveConnected(Subproblem sub);

    /** Returns branches that between them hold a best tree of this one, if the cutoff still wants it. */
    final List<Branch> solve() {
        Subproblem decided = branch.decision().applyTo(branch.sub());
        if (decided == null || (cutoff.objective() == Objective.EXACTLY && decided.forcedPrize() > cutoff.quota())) {
            return List.of();
        }
        work = 4L * (decided.size + decided.links.count) + 200;
        Subproblem sub = connect(decided);
        if (context.isStopped()) {
            return List.of(branch);
        }
        if (sub.isConnected()) {
            tally.startAt(sub);
            return sub.totalPrize() < cutoff.leastPrize() ? List.of() : solveConnected(sub);
        }
        Connectivity components = new Connectivity(sub, cutoff.leastPrize());
        int count = components.viableCount();
        if (count > 1) {
            return Stream.of(components.keep(0, count / 2), components.keep(count / 2, count))
                    .flatMap(edits -> undivided(edits.apply()).stream())
                    .toList();
        }
        Subproblem connected = count == 0 ? null : components.keep(0, 1).apply();
        tally.startAt(sub).credit("components", connected);
        return connected == null ? List.of() : solveConnected(connected);
    }

    final MultiplierSearch relax(Subproblem sub) {
        Arcs arcs = new Arcs(sub, chooseRoot(sub), context.workers());
        double leastLambda = coverage instanceof Coverage.StandIns standIns ? standIns.leastLambda() : 0;
        MultiplierSearch relaxation = new MultiplierSearch(arcs, leastLambda, cutoff, context);
        relaxation.search(
                sub.forcedPrize() >= cutoff.quota() && cutoff.objective() != Objective.EXACTLY ? 0 : lambda,
                hints.guessing() && arcs.hasPoorNodes());
        lambda = relaxation.lambda();
        hints = hints.afterMultiplierSearch(isWideBlend(relaxation));
        return relaxation;
    }

    final void raiseKey(long bound, double atLambda, MultiplierSearch relaxation) {
        key = Math.max(key, cutoff.key(bound, atLambda, relaxation.quota));
        key = Math.max(
                key,
                cutoff.key(
                        relaxation.fixing.bound(Math.min(relaxation.quota, cutoff.leastPrize())), 0, relaxation.quota));
    }

    /** Applies the edits, and splits what is left unless they have settled much. The bounds are for trees that reach this quota. */
    final List<Branch> divide(MultiplierSearch relaxation, Probe best, long quota, Edits edits, boolean repeat) {
        Subproblem rest = edits.apply();
        if (rest == null || key > cutoff.lastKey()) {
            return List.of();
        }
        // Among stand-ins the bounds mostly cut links, and the same blend would come again.
        boolean staysBlend = hints.blended() && coverage instanceof Coverage.StandIns && relaxation.isBlend();
        if (repeat || (!staysBlend && (edits.share() > WORTH_REPEATING || cutoff.quota() > quota))) {
            return undivided(rest);
        }
        int[] nodes = new BranchingRule(relaxation, relaxation.fixing, best, edits, cutoff).choose(key);
        if (nodes.length == 0) {
            return undivided(rest);
        }
        int[] renumbered = edits.renumber(nodes);
        long ifIn =
                Arrays.stream(nodes).mapToLong(relaxation.fixing::ifIn).min().orElse(0);
        long ifOut =
                Arrays.stream(nodes).mapToLong(relaxation.fixing::ifOut).max().orElse(0);
        return List.of(
                child(rest, new Decision(renumbered, true), cutoff.key(ifIn, 0, quota)),
                child(rest, new Decision(renumbered, false), cutoff.key(ifOut, 0, quota)));
    }

    final Branch child(Subproblem sub, Decision decision, long itsKey) {
        // The other tests have claimed their part by now.
        tally.credit("reduced costs", sub);
        return new Branch(
                sub,
                decision,
                Math.max(key, itsKey),
                lambda,
                coverage,
                decision == Decision.NONE ? hints : hints.afterSplit(),
                random.nextLong());
    }

    final List<Branch> undivided(@Nullable Subproblem sub) {
        return sub == null ? List.of() : List.of(child(sub, Decision.NONE, key));
    }

    /** Among uneven prizes, a first search starts from so poor a tree that it may not show the blend. */
    private boolean isWideBlend(MultiplierSearch relaxation) {
        Probe best = relaxation.best();
        return best != null
                && (relaxation.isBlend() || (hints.guessing() && relaxation.arcs.hasPoorNodes()))
                && (double) best.bound < (1 - WIDE_GAP) * (double) cutoff.ceiling();
    }

    /** Other roots give other bounds on nodes and links, so each step draws one. */
    private int chooseRoot(Subproblem sub) {
        int[] forced = sub.forcedNodes();
        return forced.length == 0 ? -1 : forced[random.nextInt(forced.length)];
    }
}
