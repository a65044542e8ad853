package org.copse.internal.lighttree.branch;

import org.copse.internal.lighttree.settings.QuotaProofParams;

/**
 * What is known of the links that an open subproblem lacks.
 *
 * @param lacking whether bounds are likely to lose much to them
 * @param stride the next search for them tries one node in so many; above 1, it gives no bound
 * @param gap the share of the best value that the priced bounds have left open; infinite before the first
 * @param sizeTried the number of nodes at which detours last left too many links
 * @param falls how often stand-ins have kept the gap open
 */
record PricingState(boolean lacking, int stride, double gap, int sizeTried, int falls) {
    private static final QuotaProofParams TUNED = QuotaProofParams.DEFAULT;
    static final PricingState UNPRICED = new PricingState(true, 9, Double.POSITIVE_INFINITY, Integer.MAX_VALUE, 0);

    boolean isPriced() {
        return Double.isFinite(gap);
    }

    PricingState withStride(int next) {
        return new PricingState(true, next, gap, sizeTried, falls);
    }

    PricingState priced(boolean stillLacking, double itsGap) {
        return new PricingState(stillLacking, 1, Math.min(gap, itsGap), sizeTried, falls);
    }

    PricingState triedAt(int size) {
        return new PricingState(lacking, stride, gap, size, falls);
    }

    /** After stand-ins have left this gap, they are listed again for a lower multiplier, or never more. */
    PricingState afterStandIns(double gapLeft) {
        boolean again = falls < TUNED.mostFalls() && gapLeft > TUNED.narrowGap();
        return new PricingState(lacking, stride, gap, again ? Integer.MAX_VALUE : 0, falls + 1);
    }

    /** Returns the least multipliers at which to list stand-ins, as shares of the present one, in the order to try. */
    double[] leastShares(int size) {
        return falls > 0
                ? new double[] {TUNED.fall()}
                : size < TUNED.manyPoints()
                        ? new double[] {TUNED.leastShare(), TUNED.secondShare()}
                        : new double[] {TUNED.secondShare()};
    }

    /** Returns whether so many nodes have gone since, that detours are worth another try. */
    boolean isWorthTrying(int size) {
        return size < 0.6 * sizeTried;
    }
}
