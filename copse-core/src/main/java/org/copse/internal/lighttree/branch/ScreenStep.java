package org.copse.internal.lighttree.branch;

import java.util.List;
import org.copse.internal.lighttree.lagrange.MultiplierSearch;
import org.copse.internal.lighttree.lagrange.NodeScreen;
import org.copse.internal.lighttree.lagrange.Probe;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Edits;
import org.copse.internal.lighttree.problem.SitePairs;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.ScreenParams;
import org.copse.internal.lighttree.settings.SearchContext;
import org.copse.internal.lighttree.settings.SizeThresholds;
import org.jspecify.annotations.Nullable;

/**
 * A step on many points whose bound is a blend of a small tree and a huge one. Pricing is dear there, so the step prices at most one
 * multiplier: the one that a {@link NodeScreen} expects to rule out most. If none would rule out much, it branches at once.
 */
final class ScreenStep extends Step {
    private static final ScreenParams TUNED = ScreenParams.DEFAULT;

    private final SitePairs sites;

    ScreenStep(Branch branch, SitePairs sites, Cutoff cutoff, SearchContext context) {
        super(branch, cutoff, context);
        this.sites = sites;
    }

    static boolean suits(SearchHints hints, Subproblem sub, SizeThresholds sizes) {
        return hints.blended() && sub.size > sizes.screenedPoints();
    }

    @Override
    List<Branch> solveConnected(Subproblem sub) {
        MultiplierSearch relaxation = relax(sub);
        work += relaxation.work();
        if (lambda <= 0 || context.isStopped()) {
            return ordinary(sub);
        }
        NodeScreen screen = new NodeScreen(relaxation.arcs, sites, cutoff, context);
        NodeScreen.Forecast forecast = context.log().timed("screening", () -> screen.forecast(lambda));
        List<Branch> left;
        // Once the bound is no blend, shadows are next, which take as long as pricing and serve all further steps.
        boolean shadowsAreNext = !hints.blended() && hints.links().isWorthTrying(sub.size);
        if (forecast.ruledOut() >= (shadowsAreNext ? TUNED.worthPricingFirst() : TUNED.worthPricing())) {
            left = priceAndSplit(relaxation, screen, forecast.lambda(), true);
        } else if (hints.blended() && isKeyFarBehind(relaxation.best())) {
            left = priceAndSplit(relaxation, screen, lambda, false);
        } else {
            left = split(sub, relaxation, screen);
        }
        work += screen.work();
        return left;
    }

    /** A branch has only its parent's key until it is priced, and the weakest key is all that a user gets at the time limit. */
    private boolean isKeyFarBehind(@Nullable Probe best) {
        double last = (double) cutoff.lastKey();
        return best != null
                && last - (double) key
                        > TUNED.keyLag() * (last - (double) cutoff.key(best.bound, best.lambda, cutoff.quota()));
    }

    private List<Branch> priceAndSplit(MultiplierSearch relaxation, NodeScreen screen, double at, boolean boundsNodes) {
        NodeScreen.Proof proof = screen.prove(at, boundsNodes);
        if (proof == null) {
            return ordinary(relaxation.arcs.sub);
        } else if (proof.bound() > cutoff.ceiling()) {
            return List.of();
        }
        key = Math.max(key, cutoff.key(proof.bound(), at, cutoff.quota()));
        Edits edits = proof.fixing().nodeEdits(proof.sub(), cutoff.ceiling());
        if (edits.share() <= WORTH_REPEATING) {
            return split(proof.sub(), relaxation, screen);
        }
        hints = hints.afterMultiplierSearch(true);
        return undivided(edits.apply());
    }

    /** The children keep this branch's key, since forecasts prove nothing. */
    private List<Branch> split(Subproblem sub, MultiplierSearch relaxation, NodeScreen screen) {
        Probe best = relaxation.best();
        if (best == null || !hints.blended() || context.isStopped()) {
            return ordinary(sub);
        }
        int[] nodes = new BranchingRule(relaxation, screen.forecasts, best, new Edits(sub), cutoff).choose(key);
        return nodes.length == 0
                ? ordinary(sub)
                : List.of(child(sub, new Decision(nodes, true), key), child(sub, new Decision(nodes, false), key));
    }

    /** Leaves the subproblem to the other kinds of step. */
    private List<Branch> ordinary(Subproblem sub) {
        hints = hints.afterMultiplierSearch(false);
        return undivided(sub);
    }
}
