package org.copse.internal.lighttree.heuristic;

import org.copse.internal.lighttree.lagrange.AllPairs;
import org.copse.internal.lighttree.presolve.ShadowedLinks;
import org.copse.internal.lighttree.problem.SitePairs;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.lighttree.settings.SearchContext;

/** Some of the points of an open subproblem, on which a heuristic is to search. */
final class Selection {
    private Selection() {}

    /**
     * Returns the points as a closed subproblem. Their listed links were chosen among all points, so many ways between them run
     * through poor points that are now gone. They therefore get the pairs that are unshadowed at a multiplier, which among rich points are few.
     * Where shadows do not apply, the listed links will do, since trees need no proof.
     */
    static Subproblem linked(Subproblem part, SitePairs pairs, double lambda, SearchContext context) {
        Subproblem linked =
                ShadowedLinks.close(part.withLinks(part.links, pairs), lambda, context.workers(), context.stop());
        return linked != null ? linked : part.withLinks(new AllPairs(part, pairs, context).connect(part).links, null);
    }
}
