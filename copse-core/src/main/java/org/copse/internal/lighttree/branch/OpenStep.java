package org.copse.internal.lighttree.branch;

import java.util.List;
import java.util.stream.IntStream;
import org.copse.internal.lighttree.dual.Arcs;
import org.copse.internal.lighttree.dual.DualAscent;
import org.copse.internal.lighttree.dual.Pricing;
import org.copse.internal.lighttree.dual.ReducedCostFixing;
import org.copse.internal.lighttree.dual.Stretch;
import org.copse.internal.lighttree.lagrange.AllPairs;
import org.copse.internal.lighttree.lagrange.MultiplierSearch;
import org.copse.internal.lighttree.lagrange.Probe;
import org.copse.internal.lighttree.presolve.ShadowedLinks;
import org.copse.internal.lighttree.primal.SpanningTreeHeuristic;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Edits;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.SitePairs;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.PricingParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.copse.internal.lighttree.settings.SizeThresholds;
import org.jspecify.annotations.Nullable;

/** A step on points, whose links are only the likeliest pairs. Every bound is priced against all pairs. */
final class OpenStep extends Step {
    private static final PricingParams TUNED = PricingParams.DEFAULT;
    private static final long WORK_PER_LISTED_PAIR = 20;

    private final SitePairs sites;

    OpenStep(Branch branch, SitePairs sites, Cutoff cutoff, SearchContext context) {
        super(branch, cutoff, context);
        this.sites = sites;
    }

    /** On a few points, or for a tree so small that ascents stay local, one search and one pricing are quickest. */
    private static boolean isQuickToPrice(Subproblem sub, Cutoff cutoff, SizeThresholds sizes) {
        return sub.size <= sizes.fewPoints()
                || (cutoff.objective() == Objective.AT_LEAST && cutoff.quota() < sub.totalPrize() / TUNED.localTree());
    }

    /** Another multiplier needs other links, so a rough guess is improved on the listed ones first. */
    private static boolean needsBetterGuess(Branch branch) {
        return branch.hints().guessing() && branch.sub().hasPoorNodes();
    }

    @Override
    List<Branch> solveConnected(Subproblem sub) {
        PricingState links = hints.links();
        boolean quick = !links.isPriced() && isQuickToPrice(sub, cutoff, context.sizes());
        if (SteinerBounding.applies(sub, cutoff)) {
            Subproblem closed = links.isWorthTrying(sub.size) ? closeByDetours(sub) : null;
            if (closed != null) {
                tally.credit("shadows", closed);
                return undivided(closed);
            }
        } else if (!quick && needsBetterGuess(branch)) {
            work += relax(sub).work();
            return undivided(sub);
        } else if (cutoff.objective().welcomesNodes()
                && links.isWorthTrying(sub.size)
                && !(hints.trunk() && isQuickToPrice(sub, cutoff, context.sizes()))) {
            Subproblem standIns = listStandIns(sub);
            if (standIns != null) {
                // The listing proves nothing, so no heuristic is to come between it and the first bound.
                Step first = new ClosedStep(child(standIns, Decision.NONE, key), cutoff, context);
                List<Branch> left = first.solve();
                work += first.work;
                return left;
            }
        }
        AllPairs pairs = new AllPairs(sub, sites, context);
        return links.lacking() && !quick ? addLinks(sub, pairs) : solveOpen(sub, pairs);
    }

    private @Nullable Subproblem closeByDetours(Subproblem sub) {
        hints = hints.withLinks(hints.links().triedAt(sub.size));
        return ShadowedLinks.close(sub, SteinerBounding.multiplier(cutoff), context.workers(), context.stop());
    }

    /** Pricing makes every branch slow, and a search of the stand-ins mostly closes the gap. Returns null if they take too many links. */
    private @Nullable Subproblem listStandIns(Subproblem sub) {
        hints = hints.withLinks(hints.links().triedAt(sub.size));
        for (double share : hints.links().leastShares(sub.size)) {
            double least = share * lambda;
            Subproblem closed =
                    least > 0 && least < Arcs.largestMultiplier(sub) ? standInsOf(sub, least, context) : null;
            if (closed != null) {
                context.log()
                        .note("shadows", "%,d pairs of %,d points stand in for all", closed.links.count, closed.size);
                work += WORK_PER_LISTED_PAIR * closed.links.count;
                tally.startAt(closed);
                hints = hints.guessing() ? hints : hints.afterMultiplierSearch(false);
                coverage = new Coverage.StandIns(
                        least, new Branch(sub, Decision.NONE, key, lambda, coverage, hints, random.nextLong()));
                return closed;
            }
        }
        return null;
    }

    /**
     * Returns the stand-ins of an open subproblem's trees, or null if they would take too many links.
     *
     * <p>The search drops a tree with a junction as a leaf, since the tree without it is as good. If that touches a group no more,
     * it lies in the branch that excludes the group, which was searched for real trees only. A stand-in may make a leaf of a junction
     * and be heavier than its tree, so it would be lost in both. Such groups are therefore given up.
     */
    static @Nullable Subproblem standInsOf(Subproblem sub, double leastLambda, SearchContext context) {
        boolean junctionInGroup = sub.allGroups()
                .anyMatch(group -> IntStream.range(0, sub.size).anyMatch(v -> group[v] && sub.isJunction(v)));
        return ShadowedLinks.close(
                junctionInGroup ? sub.withoutGroups() : sub, leastLambda, context.workers(), context.stop());
    }

    /**
     * Prices one ascent, which is much less work than a search for the best multiplier. Meanwhile the ascent's forest gives a
     * tree and the next multiplier.
     */
    private List<Branch> addLinks(Subproblem sub, AllPairs pairs) {
        Arcs arcs = new Arcs(sub, sub.root(), context.workers());
        DualAscent ascent = new DualAscent(arcs, context);
        double at = Math.max(-arcs.largestMultiplier(), Math.min(arcs.largestMultiplier(), lambda));
        long quota = cutoff.quota();
        Pricing pricing = pairs.ascend(
                ascent,
                at,
                quota,
                any -> new Stretch(stretch(arcs), TUNED.depthShare() / (double) Math.max(1, cutoff.ceiling())));
        if (pricing == null) {
            return undivided(sub);
        }
        int stride =
                sub.size < context.sizes().sampledPoints() ? 1 : hints.links().stride();
        Cutoff copy = cutoff.copy();
        boolean cutsTree = hints.trunk() && (!arcs.hasPoorNodes() || cutoff.objective() == Objective.PRIZE_COLLECTING);
        context.workers()
                .beside(
                        cutsTree ? () -> lambda = cutTree(ascent, at, copy) : null,
                        () -> pairs.findMissingLinks(pricing, stride, v -> false));
        cutoff.offer(copy.best());
        // While links are far off, there is no bound to be had.
        boolean measured = stride == 1 && pricing.likelyLoss() <= Math.max(0, cutoff.heaviest() / 4);
        if (measured) {
            pairs.price(pricing, cutoff.ceiling());
        }
        work += pairs.work() + pricing.work();
        if (!measured || context.isStopped()) {
            hints = hints.withLinks(hints.links().withStride(Math.max(1, stride / 3)));
            return undivided(pairs.updated(sub));
        }
        long bound = pricing.bound();
        key = Math.max(key, cutoff.key(bound, at, quota));
        learnFrom(pricing, bound, pairs.hasMissingLinks());
        ReducedCostFixing fixing = new ReducedCostFixing(arcs);
        if (!arcs.hasOrigin()) {
            pairs.boundNodes(pricing, cutoff.ceiling(), fixing);
        }
        return bound > cutoff.ceiling()
                ? List.of()
                : undivided(
                        fixing.nodeEdits(pairs.updated(sub), cutoff.ceiling()).apply());
    }

    private double cutTree(DualAscent ascent, double at, Cutoff own) {
        double guess = SpanningTreeHeuristic.near(MultiplierSearch.suggestedTree(ascent, at), own, context.stop());
        // Beyond the ascent's own tree the forest is a poor one, so it overstates a rise.
        return own.objective() == Objective.EXACTLY || Math.abs(guess - at) < TUNED.settled() * at
                ? at
                : at > 0 ? Math.min(guess, TUNED.mostRise() * at) : guess;
    }

    private double stretch(Arcs arcs) {
        double widest = arcs.hasPoorNodes() ? TUNED.wideGapIfUneven() : TUNED.wideGap();
        return TUNED.stretchShare() * Math.min(widest, hints.links().gap());
    }

    private void learnFrom(Pricing pricing, long bound, boolean canAddLinks) {
        boolean lacking = canAddLinks
                && (double) pricing.overloadLoss()
                        > TUNED.worthRepricing() * (double) Math.max(0, cutoff.ceiling() - bound);
        double gap = (double) Math.max(0, cutoff.heaviest() - bound) / (double) Math.max(1, cutoff.heaviest());
        hints = hints.withLinks(hints.links().priced(lacking, gap));
    }

    /** Prices an ascent at the best multiplier, and records its bounds on nodes. Returns null if told to stop. */
    private @Nullable Pricing price(AllPairs pairs, MultiplierSearch relaxation) {
        Pricing pricing = pairs.ascend(
                relaxation.ascent(), lambda, relaxation.quota, any -> new Stretch(stretch(relaxation.arcs), 0));
        if (pricing != null) {
            pairs.price(pricing, cutoff.ceiling());
            pairs.boundNodes(pricing, cutoff.ceiling(), relaxation.fixing);
            work += pricing.work();
        }
        return pricing;
    }

    private List<Branch> solveOpen(Subproblem sub, AllPairs pairs) {
        MultiplierSearch relaxation = relax(sub);
        Probe best = relaxation.best();
        Pricing pricing = context.isStopped() ? null : price(pairs, relaxation);
        work += relaxation.work();
        if (context.isStopped()) {
            return undivided(sub);
        }
        work += pairs.work();
        long bound = pricing == null ? 0 : pricing.bound();
        if (bound > cutoff.ceiling()) {
            return List.of();
        }
        if (pricing != null) {
            learnFrom(pricing, bound, true);
            if (!pairs.tryToClose(pricing, relaxation.fixing, cutoff.ceiling()) && pricing.overloadLoss() > 0) {
                pairs.findMissingLinks(pricing, 1, v -> relaxation.fixing.ifIn(v) > cutoff.ceiling());
            }
        }
        raiseKey(bound, lambda, relaxation);
        Subproblem updated = pairs.updated(sub);
        Edits edits = relaxation.fixing.nodeEdits(updated, cutoff.ceiling());
        if (best == null || relaxation.isBeyondCeiling()) {
            // The links hold no tree worth finding, so it is the stretch or a missing link that keeps this open.
            hints = hints.withLinks(hints.links().priced(true, 0));
            return undivided(edits.apply());
        }
        return divide(relaxation, best, relaxation.quota, edits, hints.links().lacking() || updated.pairs == null);
    }
}
