package org.copse.internal.lighttree.formulate;

import java.util.Arrays;
import org.copse.internal.geometry.KdTree;
import org.copse.internal.lighttree.problem.Cutoff;
import org.copse.internal.lighttree.problem.Grain;
import org.copse.internal.lighttree.problem.Links;
import org.copse.internal.lighttree.problem.Nodes;
import org.copse.internal.lighttree.problem.Objective;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.problem.SitePairs;
import org.copse.internal.lighttree.problem.Solution;
import org.copse.internal.lighttree.problem.Subproblem;
import org.copse.internal.run.Workers;
import org.copse.model.PointSet;
import org.copse.model.TreeProblem;
import org.jspecify.annotations.Nullable;

/**
 * A candidate graph in whole units, for trees up to a given weight. The units are fine enough to prove a tree of about that
 * weight, whatever the range of the other weights, so a much lighter tree calls for a new formulation.
 */
public final class Formulation {
    /** Sums of this many bits are exact in a double, as which they meet the multiplier. */
    private static final int PRIZE_BITS = 52;

    /** Rounding loses up to two units for each node, and this many bits beyond that keep the loss below 1e-10. */
    private static final int SPARE_BITS = 39;

    /** The heaviest tree has at most this many bits, which leaves room for the sums that bounds take. */
    private static final int MOST_BITS = 55;

    /** Sums stay below 2 to this power. */
    private static final int SUM_BITS = 58;

    /** More than the relative error of a compensated sum of doubles. */
    private static final double SUM_ERROR = 1e-14;

    /** A tree that is lighter by this factor than the units were made for has lost too many of the spare bits. */
    private static final double MOST_SHRINKAGE = 4;

    /** Likewise for a bound on prize that is this far below the largest prize. */
    private static final double MOST_PRIZE_SHRINKAGE = 16;

    /** With this many units to the grain, rounding the multiplier never costs a grain. */
    private static final long AMPLE_STEP = 1 << 24;

    public final Subproblem sub;

    public final Scale weights;
    public final Scale prizes;

    private final CandidateGraph candidates;
    private final Cutoff unchecked;
    private final double heaviest;
    private final double largestPrize;
    /** The units of prize that every tree has, and that neither the nodes nor the quota count. */
    private final long setAside;

    /** How many of the first links a tree can afford. */
    private final int usableLinks;

    /**
     * Formulates the problem.
     *
     * @param prizeCap a node's prize counts up to this: the quota, or more than any tree within the budget can hold
     */
    public Formulation(
            CandidateGraph candidates,
            Objective objective,
            double quota,
            double prizeCap,
            double heaviest,
            double gap,
            Workers workers) {
        this.candidates = candidates;
        this.heaviest = heaviest;
        usableLinks = countUpTo(candidates.weight, heaviest);
        StandardForm form = candidates.form;

        Grain grain = new Grain();
        double total = 0;
        double largest = 0;
        for (int node = 0; node < form.prize.length; node++) {
            if (candidates.siteOf[node] >= 0 || objective == Objective.PRIZE_COLLECTING) {
                grain.add(form.prize[node] <= prizeCap ? form.prize[node] : 0);
                total += Math.min(prizeCap, form.prize[node]);
                largest = Math.max(largest, Math.min(prizeCap, form.prize[node]));
            }
        }
        largestPrize = largest;
        Pendants pendants = candidates.pendants;
        // A sum that was capped must stay out of reach once all rebates are taken off it, hence the factor.
        double rebates = pendants == null ? 0 : 4 * pendants.totalRebate(heaviest);
        if (objective == Objective.PRIZE_COLLECTING) {
            int mostBits = bitsLeftBeside(total + rebates);
            weights = Scale.spanning(heaviest, Math.min(mostBits, bits(1)), mostBits, weightGrain(grain));
            prizes = weights;
        } else {
            prizes = Scale.counting(total, PRIZE_BITS, grain.value());
            int bits = bits(quota > 0 ? total / quota : (double) candidates.size() / likelyNodes());
            int mostBits = bitsLeftBeside(rebates);
            weights = Scale.spanning(heaviest, Math.min(mostBits, bits), mostBits, weightGrain(new Grain()));
        }
        Nodes nodes = new Nodes(candidates.size());
        long[] linkWeights = new long[candidates.weight.length];
        workers.forSize(candidates.size())
                .beside(() -> weighLinks(linkWeights), () -> fill(nodes, objective, prizeCap));
        Links plain = new Links(usableLinks, candidates.from, candidates.to, linkWeights);
        sub = new Subproblem(
                nodes, pendants == null ? plain : pendants.surcharge(nodes, plain, weights, beyond()), sites());
        long units =
                objective == Objective.PRIZE_COLLECTING ? sub.totalPrize() + excludedPrize() : prizes.atLeast(quota);
        long step = objective == Objective.MOST_PRIZE ? prizes.step() : weights.step();
        boolean ofPrizes = objective == Objective.AT_LEAST && form.problem.goal() != TreeProblem.Goal.SIZE;
        setAside = ofPrizes ? setAsideCertainPrizes(nodes, sub.totalPrize() - units) : 0;
        unchecked = new Cutoff(objective, units - setAside, weights.atMost(heaviest), step, gap);
        long spare = sub.totalPrize() - unchecked.leastPrize();
        for (int site = 0; site < candidates.size(); site++) {
            // The quota is out of reach without it, as with the terminals of a Steiner tree.
            nodes.forced[site] |= nodes.prize[site] > spare;
        }
    }

    /**
     * Cuts each prize down to just over what the quota can spare, and returns how much that takes off all of them. Every tree holds such a
     * node, before and after. Left whole, one huge prize would keep the multiplier from rising to what the others need.
     */
    private static long setAsideCertainPrizes(Nodes nodes, long spare) {
        long total = 0;
        for (int site = 0; spare >= 0 && site < nodes.prize.length; site++) {
            long excess = Math.max(0, nodes.prize[site] - (spare + 1));
            nodes.prize[site] -= excess;
            total += excess;
        }
        return total;
    }

    /** Returns a cutoff that has no tree yet, and checks none in real amounts. */
    public Cutoff cutoff() {
        return unchecked.copy();
    }

    /** Returns whether a tree is so clearly within a quota and a budget that no rounding can have put it there. */
    public boolean clearlyMeets(Solution tree, double quota, double budget) {
        // A site and its link each lose less than a unit, and so does each point that the site stands for.
        long loss = 2L * (tree.sites.length + candidates.form.allowed.length - candidates.size());
        double most = weights.amount((double) (tree.weight + (weights.isExact() ? 0 : loss)));
        double least = prizes.amount((double) (tree.prize + setAside - (prizes.isExact() ? 0 : loss)));
        return most * (1 + SUM_ERROR) <= budget && (quota <= 0 || least * (1 - SUM_ERROR) >= quota);
    }

    /** Returns whether the units are too coarse to prove a tree of this weight, or under a budget this bound on prize. */
    public boolean isTooCoarseFor(double weight, double bound) {
        if (unchecked.objective() == Objective.MOST_PRIZE) {
            return !prizes.isExact() && bound > 0 && bound < largestPrize / MOST_PRIZE_SHRINKAGE;
        }
        return weights.step() < AMPLE_STEP && weight < heaviest / MOST_SHRINKAGE;
    }

    /** Returns the bound on the objective that a key stands for. */
    public double boundOf(long key) {
        return unchecked.objective() == Objective.MOST_PRIZE
                ? prizes.amount((double) -key)
                : weights.amountAtLeast(Math.max(0, key));
    }

    /** Returns null if the tree holds a node that the candidate graph has no use for. */
    public @Nullable Solution solutionOf(FoundTree tree) {
        int[] sites = Arrays.stream(tree.nodes)
                .map(node -> candidates.siteOf[node])
                .sorted()
                .toArray();
        if (sites[0] < 0) {
            return null;
        }
        long prize = 0;
        long weight = 0;
        int count = 0;
        for (int site : sites) {
            if (count == 0 || sites[count - 1] != site) {
                sites[count++] = site;
                prize += sub.prize[site];
                weight += sub.isPendant(site)
                        ? weights.down(candidates.form.cost(candidates.nodeOf[site]))
                        : sub.cost[site];
            }
        }
        for (int e = 0; e < tree.edges.size(); e++) {
            weight += weights.down(tree.edges.weight(e));
        }
        return new Solution(Arrays.copyOf(sites, count), prize, weight);
    }

    /** Returns the most bits that the heaviest tree may have, if this amount must fit into a sum. */
    private int bitsLeftBeside(double amount) {
        return SUM_BITS - Math.getExponent(Math.max(1, amount / Math.max(Double.MIN_NORMAL, heaviest)));
    }

    /** Returns more than any tree worth finding weighs. */
    private long beyond() {
        return weights.atMost(heaviest) + Math.max(1, weights.step());
    }

    /** Fewer bits leave more room for the multiplier, which is spread over all prizes and not just the quota. */
    private int bits(double prizesPerQuota) {
        int wanted = SPARE_BITS + Math.getExponent((double) likelyNodes());
        return Math.max(SPARE_BITS, Math.min(wanted, MOST_BITS + Math.min(0, 1 - Math.getExponent(prizesPerQuota))));
    }

    /** Returns about the most nodes that a tree can have. */
    private int likelyNodes() {
        int most = candidates.form.problem.goal() == TreeProblem.Goal.SIZE
                ? (int) candidates.form.target
                : candidates.size();
        int nodes = 1;
        for (double left = heaviest; nodes < most && nodes <= candidates.weight.length && left >= 0; nodes++) {
            left -= candidates.weight[nodes - 1];
        }
        return nodes;
    }

    private double weightGrain(Grain grain) {
        if (candidates.open) {
            double ofPairs = StandardForm.pairGrain((PointSet) candidates.form.problem.network());
            if (ofPairs == 0) {
                return 0;
            }
            grain.add(ofPairs);
        }
        for (int e = 0; e < usableLinks; e++) {
            grain.add(candidates.weight[e]);
        }
        for (int node : candidates.form.allowed) {
            double cost = candidates.form.cost(node);
            grain.add(cost <= 2 * heaviest ? cost : 0);
        }
        return grain.value();
    }

    private void fill(Nodes nodes, Objective objective, double prizeCap) {
        boolean collecting = objective == Objective.PRIZE_COLLECTING;
        long beyond = beyond();
        long cap = collecting ? beyond : prizes.atLeast(prizeCap);
        StandardForm form = candidates.form;
        Arrays.setAll(nodes.site, site -> site);
        for (int node : form.allowed) {
            int site = candidates.siteOf[node];
            // A prize above the cap need not be a multiple of the grain. One that is paid if left out is rounded down.
            long units = form.prize[node] > prizeCap
                    ? cap
                    : collecting ? prizes.down(form.prize[node]) : prizes.up(form.prize[node]);
            nodes.prize[site] = Math.min(cap, nodes.prize[site] + units);
            double cost = form.cost(node);
            nodes.cost[site] = Math.min(beyond, nodes.cost[site] + (cost > 2 * heaviest ? beyond : weights.down(cost)));
            nodes.forced[site] |= form.forced[node];
        }
    }

    private long excludedPrize() {
        return Arrays.stream(candidates.form.problem.excluded())
                .mapToLong(node -> prizes.down(candidates.form.prize[node]))
                .sum();
    }

    private static int countUpTo(double[] rising, double most) {
        int count = rising.length;
        while (count > 0 && rising[count - 1] > most) {
            count--;
        }
        return count;
    }

    private void weighLinks(long[] units) {
        for (int e = 0; e < usableLinks; e++) {
            units[e] = weights.down(candidates.weight[e]);
        }
    }

    private @Nullable SitePairs sites() {
        TreeProblem problem = candidates.form.problem;
        KdTree index = candidates.index;
        return index == null
                ? null
                : new SitePairs((PointSet) problem.network(), index, weights, Math.min(heaviest, problem.maxEdge()));
    }
}
