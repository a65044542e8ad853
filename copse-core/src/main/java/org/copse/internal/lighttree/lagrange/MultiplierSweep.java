package org.copse.internal.lighttree.lagrange;

import java.util.stream.IntStream;
import org.copse.internal.lighttree.dual.Arcs;
import org.copse.internal.lighttree.dual.DualAscent;
import org.copse.internal.lighttree.dual.Pricing;
import org.copse.internal.lighttree.dual.Stretch;
import org.copse.internal.lighttree.primal.StrongPruning;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.PricingParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.jspecify.annotations.Nullable;

/** Ascents on one whole subproblem, each of which bounds every quota at once: the quota only shifts the bound. */
public final class MultiplierSweep {
    /** A tree with prize P weighs at least {@code intercept + lambda * P}; the tree comes close. */
    public static final class Line {
        public final double lambda;
        public final StrongPruning tree;
        public final long intercept;

        /** Takes the line that holds for weights that are stretched by a fraction, and shrinks it to the true ones. */
        Line(long stretched, double slope, double stretch, StrongPruning tree) {
            lambda = stretch == 0 ? slope : Math.nextDown(slope / (1 + stretch)) * (1 - 1e-15);
            double shrunk = (double) stretched / (1 + stretch);
            intercept = stretch == 0 ? stretched : (long) Math.floor(shrunk - 1e-15 * Math.abs(shrunk));
            this.tree = tree;
        }

        /** Returns the tree's sites. */
        public int[] sites() {
            boolean[] nodes = tree.nodes();
            return IntStream.range(0, nodes.length).filter(v -> nodes[v]).toArray();
        }

        public long boundAt(long prize) {
            return intercept + DualAscent.roundedDown(lambda, prize);
        }
    }

    private static final PricingParams TUNED = PricingParams.DEFAULT;

    private final SearchContext context;
    private Subproblem sub;
    private @Nullable AllPairs pairs;

    /** Prepares ascents on a subproblem whose nodes are the sites themselves. */
    public MultiplierSweep(Subproblem sub, SearchContext context) {
        this.sub = sub;
        this.context = context;
    }

    /** Returns the subproblem with the links that the ascents have needed so far. */
    public Subproblem sub() {
        return sub;
    }

    /** Searches for one cutoff's multiplier on the listed links alone, which proves nothing while links are missing. */
    public MultiplierSearch forecast(Cutoff cutoff, double guess, boolean rough) {
        MultiplierSearch search =
                new MultiplierSearch(new Arcs(sub, sub.root(), context.workers()), 0, cutoff, context);
        search.search(guess, rough);
        return search;
    }

    /** Returns the line of about this slope, which must not be negative, or null if told to stop. */
    public @Nullable Line line(double slope) {
        for (int round = 1; ; round++) {
            Arcs arcs = new Arcs(sub, sub.root(), context.workers());
            double lambda = Math.min(slope, arcs.largestMultiplier());
            DualAscent ascent = new DualAscent(arcs, context);
            if (sub.pairs == null) {
                return ascent.run(lambda, 0, Scale.HUGE - 1, null)
                        ? new Line(ascent.bound(), lambda, 0, MultiplierSearch.suggestedTree(ascent, lambda))
                        : null;
            }
            pairs = pairs == null ? new AllPairs(sub, sub.pairs, context) : pairs;
            Pricing pricing = pairs.ascend(ascent, lambda, 0, bound -> new Stretch(TUNED.sweepStretch(), 0));
            if (pricing == null) {
                return null;
            }

            pairs.findMissingLinks(pricing, 1, v -> false);
            if ((double) pricing.likelyLoss() <= TUNED.sweepLoss() * Math.abs((double) ascent.bound())
                    || round == TUNED.sweepRounds()) {
                pairs.price(pricing, 0);
                return new Line(
                        pricing.bound(), lambda, TUNED.sweepStretch(), MultiplierSearch.suggestedTree(ascent, lambda));
            }
            sub = pairs.updated(sub);
        }
    }
}
