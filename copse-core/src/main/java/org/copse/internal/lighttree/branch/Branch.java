package org.copse.internal.lighttree.branch;

import org.copse.internal.lighttree.problem.Subproblem;

/**
 * A part of the search that is still to do. Two siblings share their subproblem until their turn comes.
 *
 * @param sub the subproblem before the decision
 * @param decision what sets this branch apart from its sibling
 * @param key a bound on the objective, as the cutoff defines keys
 * @param lambda a guess at the best multiplier
 * @param coverage whether the subproblem holds the real trees, or stand-ins for them
 * @param hints what is likely to be worth the time here
 * @param seed the source of this branch's random choices
 */
public record Branch(
        Subproblem sub, Decision decision, long key, double lambda, Coverage coverage, SearchHints hints, long seed) {
    boolean isGivenUp() {
        return coverage instanceof Coverage.GivenUp;
    }
}
