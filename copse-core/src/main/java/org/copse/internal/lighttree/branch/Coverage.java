package org.copse.internal.lighttree.branch;

import org.copse.internal.lighttree.presolve.ShadowedLinks;

/** How the trees of a branch's subproblem relate to the real trees that the branch answers for. */
sealed interface Coverage {
    Coverage REAL_TREES = new RealTrees();

    /** The subproblem holds a best real tree, so a branch that has one tree left is solved. */
    record RealTrees() implements Coverage {}

    /**
     * The subproblem holds a stand-in for each real tree, which is no worse at multipliers from the least one on; see {@link
     * ShadowedLinks}. A stand-in may be heavier than its tree, so only a bound can close such a branch.
     *
     * @param origin the branch of real trees that these stand in for
     */
    record StandIns(double leastLambda, Branch origin) implements Coverage {}

    /** A branch of stand-ins that no split would close. Once its bound is the weakest, the search goes back to their origin. */
    record GivenUp(StandIns standIns) implements Coverage {}
}
