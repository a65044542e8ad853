package org.copse.internal.lighttree.settings;

import java.util.List;

/**
 * How far points are ruled out, where a bound blends a small tree with a huge one.
 *
 * @param shares the multipliers to try, as shares of the best. Each costs an ascent
 * @param nearlyAsGood a lower multiplier is much quicker to price, so it is chosen if it rules out this part of what the best does
 * @param worthPricing the share of the nodes that a multiplier must promise to rule out. Raising it makes more branches, each on
 *     more nodes
 * @param worthPricingFirst the same where the bound is no blend. Raising it lists the shadows of more points
 * @param narrowGap within this share of the ceiling, the multiplier with the better bound is preferred. Raising it prices
 *     higher multipliers, which takes longer
 * @param keyLag a branch is priced anyway if its proven gap is this many times the one expected. Raising it saves pricing, and
 *     leaves a wider gap if the time limit comes first
 * @param tolerance the part of the gap that the stretch may cost; missing links may cost twice that. Raising it saves rounds of
 *     pricing, and rules out fewer nodes
 * @param leastGap a narrower gap counts as this share of the ceiling there. Raising it saves a round, and weakens the bound
 * @param worthMeasuring the loss to missing links is measured once the guess at it is within this factor of what is tolerated.
 *     Raising it wastes more measurements, each a quarter of a round
 * @param toleranceBeyond the same where the bound is past the ceiling, and only has to stay there. It must be below a third
 * @param mostStretch a greater stretch than this saves no further round
 * @param mostRounds each round of adding links cuts their cost to about a tenth, so more than this many are of no use
 */
public record ScreenParams(
        List<Double> shares,
        double nearlyAsGood,
        double worthPricing,
        double worthPricingFirst,
        double narrowGap,
        double keyLag,
        double tolerance,
        double leastGap,
        double worthMeasuring,
        double toleranceBeyond,
        double mostStretch,
        int mostRounds) {
    public static final ScreenParams DEFAULT = new ScreenParams(
            /* shares= */ List.of(1.0, 0.92, 0.82, 0.7, 0.55, 0.4, 0.25),
            /* nearlyAsGood= */ 0.9,
            /* worthPricing= */ 0.25,
            /* worthPricingFirst= */ 0.6,
            /* narrowGap= */ 0.06,
            /* keyLag= */ 2,
            /* tolerance= */ 0.06,
            /* leastGap= */ 0.02,
            /* worthMeasuring= */ 6,
            /* toleranceBeyond= */ 0.2,
            /* mostStretch= */ 0.05,
            /* mostRounds= */ 7);
}
