package org.copse.internal.lighttree.lagrange;

import java.util.Arrays;
import org.copse.internal.lighttree.dual.Arcs;
import org.copse.internal.lighttree.dual.DualAscent;
import org.copse.internal.lighttree.dual.Pricing;
import org.copse.internal.lighttree.dual.ReducedCostFixing;
import org.copse.internal.lighttree.dual.Stretch;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.problem.SitePairs;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.ScreenParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Rules out the points of a large open subproblem that are too far from the prize. A tree that holds a far node has paid for the
 * whole way there, which a bound at the best multiplier shares out over a huge tree, but one at a lower multiplier does not.
 * Pricing an ascent takes ten times as long as the ascent. So the multiplier is chosen on the listed links, where bounds are only
 * forecasts, and just that one is priced.
 */
public final class NodeScreen {
    private static final ScreenParams TUNED = ScreenParams.DEFAULT;

    /** A multiplier, and the share of the nodes that it is expected to rule out. */
    public record Forecast(double lambda, double ruledOut) {}

    /** A bound over all pairs, the bounds on nodes that go with it, and the subproblem with the links that they took. */
    public record Proof(Subproblem sub, long bound, ReducedCostFixing fixing) {}

    /** The bounds on nodes over the listed links. They prove nothing. */
    public final ReducedCostFixing forecasts;

    private final Arcs listed;
    private final SitePairs sites;
    private final Cutoff cutoff;
    private final SearchContext context;
    private long work;

    public NodeScreen(Arcs listed, SitePairs sites, Cutoff cutoff, SearchContext context) {
        this.listed = listed;
        this.sites = sites;
        this.cutoff = cutoff;
        this.context = context;
        forecasts = new ReducedCostFixing(listed);
    }

    /** Returns the most promising multiplier up to that of the best bound. */
    public Forecast forecast(double bestLambda) {
        DualAscent ascent = new DualAscent(listed, context);
        Forecast chosen = new Forecast(bestLambda, 0);
        double most = 0;
        boolean narrow = false;
        for (int i = 0; i < TUNED.shares().size() && !context.isStopped(); i++) {
            Forecast next = forecast(ascent, TUNED.shares().get(i) * bestLambda);
            most = Math.max(most, next.ruledOut);
            narrow |= (double) ascent.bound() > (1 - TUNED.narrowGap()) * (double) cutoff.ceiling();
            // To close the branch is worth more than to rule out nearly all of it. Of two multipliers that rule out
            // about as much, the lower is quicker to price, but near the ceiling the better bound counts for more.
            boolean better = (narrow && most < 1)
                    ? i == 0 || TUNED.nearlyAsGood() * next.ruledOut > chosen.ruledOut
                    : next.ruledOut >= (most == 1 ? 1 : TUNED.nearlyAsGood() * most);
            if (better) {
                chosen = next;
            } else if (i > 1) {
                break;
            }
        }
        work += ascent.work();
        return chosen;
    }

    private Forecast forecast(DualAscent ascent, double lambda) {
        if (!ascent.run(lambda, cutoff.quota(), Scale.HUGE - 1, null) || ascent.bound() > cutoff.ceiling()) {
            return new Forecast(lambda, 1);
        }
        long reach = (long)
                Math.min(Scale.HUGE, (double) (cutoff.ceiling() - ascent.bound()) + 3 * tolerated(ascent.bound()) + 1);
        long[] extra = ascent.extraThrough(reach);
        forecasts.recordNodes(ascent.bound(), extra);
        work += 2L * listed.sub.links.count;
        return new Forecast(
                lambda,
                (double) Arrays.stream(extra).filter(more -> more >= reach).count() / extra.length);
    }

    /** Adds missing links until an ascent at this multiplier loses little to them, and prices it. Bounding the nodes too takes about half as long again. Returns null if told to stop. */
    public @Nullable Proof prove(double lambda, boolean boundsNodes) {
        AllPairs pairs = new AllPairs(listed.sub, sites, context);
        Arcs arcs = listed;
        for (int round = 1; ; round++) {
            DualAscent ascent = new DualAscent(arcs, context);
            Pricing pricing = pairs.ascend(ascent, lambda, cutoff.quota(), this::stretch);
            if (pricing == null) {
                return null;
            }
            pairs.findMissingLinks(pricing, 1, v -> false);
            double allowed = 2 * tolerated(ascent.bound());
            boolean last =
                    round == TUNED.mostRounds() || (double) pricing.likelyLoss() <= allowed || context.isStopped();
            // Without an origin, the overloads of low nodes cost nothing, so the guess is often far too high.
            if (last || (!arcs.hasOrigin() && (double) pricing.likelyLoss() <= TUNED.worthMeasuring() * allowed)) {
                pairs.price(pricing, cutoff.ceiling());
                last |= (double) pricing.overloadLoss() <= allowed;
            }
            if (last) {
                ReducedCostFixing fixing = new ReducedCostFixing(arcs);
                if (boundsNodes) {
                    pairs.boundNodes(pricing, cutoff.ceiling(), fixing);
                }
                work += pairs.work() + pricing.work();
                return context.isStopped() ? null : new Proof(pairs.updated(arcs.sub), pricing.bound(), fixing);
            }
            work += pricing.work();
            arcs = new Arcs(pairs.updated(arcs.sub), listed.root, context.workers());
        }
    }

    private Stretch stretch(long bound) {
        return new Stretch(Math.min(TUNED.mostStretch(), tolerated(bound) / (double) Math.max(1, cutoff.ceiling())), 0);
    }

    private double tolerated(long bound) {
        double gap = (double) cutoff.ceiling() - (double) bound;
        return gap < 0
                ? -TUNED.toleranceBeyond() * gap
                : TUNED.tolerance() * Math.max(gap, TUNED.leastGap() * (double) cutoff.ceiling());
    }

    public long work() {
        return work;
    }
}
