package org.copse.internal.lighttree.settings;

/**
 * How local search improves a Steiner or prize-collecting tree. Raising a share delays proofs.
 *
 * @param shareAfterGain what a better tree adds to the share of local search
 * @param leastShare its share while the gap is narrow and nothing is found
 * @param patiencePerLink without a gain, the added share halves each time this much work has been done for each link
 * @param leastPatience what a graph of any size adds to that work
 * @param wideGap at this gap a proof is far off, and local search has a share of 1 whatever it finds. Raising it costs good
 *     trees on hard graphs
 * @param weightingShare the share of weighting beside patches or recombination, where it applies. Raising it leaves less work
 *     for choosing among trees with equally many junctions
 * @param narrowCore an ascent's core goes to recombination whole if it is at most this many times as large as the tree.
 *     Raising it makes those problems harder
 */
public record LocalSearchParams(
        double shareAfterGain,
        double leastShare,
        double patiencePerLink,
        double leastPatience,
        double wideGap,
        double weightingShare,
        double narrowCore) {
    public static final LocalSearchParams DEFAULT = new LocalSearchParams(
            /* shareAfterGain= */ 1,
            /* leastShare= */ 0.1,
            /* patiencePerLink= */ 300,
            /* leastPatience= */ 2e6,
            /* wideGap= */ 0.012,
            /* weightingShare= */ 8,
            /* narrowCore= */ 1.5);
}
