package org.copse.internal.lighttree.settings;

/**
 * The sizes at which the search changes its methods. None of them bears on whether a bound is valid, so tests lower them to
 * reach every method on small inputs.
 *
 * @param fewPoints up to this many points, one multiplier search and one pricing are quicker than adding links in rounds.
 *     Raising it leaves more links missing when the first bound is taken
 * @param sampledPoints from this many points, the first searches for missing links try only a sample. Raising it makes those
 *     rounds slower and fewer
 * @param screenedPoints above this many points, a blend is screened before its pairs are priced at the best multiplier. Raising
 *     it wastes pricing on multipliers whose links are missing
 * @param coarsePoints the most points on a level that starts a search for routes, which takes from a third of this. Raising it finds better regions, but
 *     more slowly, and the proof waits for it
 * @param listedLinks so many usable pairs are always listed, however few the points. Raising it makes the steps on small sets dearer
 * @param coreNodes a graph of fewer nodes is searched whole in little time, without the search of its core. Raising it costs
 *     good early trees
 * @param largeNodes from this many nodes, each ascent's forest is cut at once, for an early tree. Raising it delays that tree
 * @param hugeNodes from this many nodes, one ascent keeps several threads busy, and the first bound does not wait for
 *     reductions. Raising it costs memory and delays that bound
 * @param regionBits the narrowest regions of an ascent have 2 to this power nodes. Larger ones do not fit a processor's cache
 * @param sharedLinks from this many links, the threads share one branch's ascents, unless there are branches enough for all.
 *     Raising it leaves threads idle
 * @param alwaysSharedLinks from this many links they always do. Raising it costs memory and makes rounds longer
 * @param headStart the unit of the work that branch-and-bound has to itself. Most problems are proven within it, and other
 *     tactics would only delay them. Raising it delays those tactics on the hard ones
 */
public record SizeThresholds(
        int fewPoints,
        int sampledPoints,
        int screenedPoints,
        int coarsePoints,
        int listedLinks,
        int coreNodes,
        int largeNodes,
        int hugeNodes,
        int regionBits,
        int sharedLinks,
        int alwaysSharedLinks,
        long headStart) {
    public static final SizeThresholds DEFAULT = new SizeThresholds(
            /* fewPoints= */ 2000,
            /* sampledPoints= */ 20_000,
            /* screenedPoints= */ 300,
            /* coarsePoints= */ 5000,
            /* listedLinks= */ 2000,
            /* coreNodes= */ 1500,
            /* largeNodes= */ 50_000,
            /* hugeNodes= */ 200_000,
            /* regionBits= */ 13,
            /* sharedLinks= */ 5_000,
            /* alwaysSharedLinks= */ 200_000,
            /* headStart= */ 1_000_000);
}
