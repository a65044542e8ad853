package org.copse.internal.feeder.dual;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.copse.internal.feeder.problem.FeederForm;
import org.copse.internal.feeder.problem.Plan;

/**
 * Splits the plans by whether a node takes one choice, the weakest bound first. Where each node has one choice left, that plan is
 * valued exactly. So the search is exact under every limit, however little the bounds know of it.
 */
final class BranchAndBound {
    /** The side is that of the split that made it, for the {@link PseudoCosts}. */
    private record Branch(double bound, long number, BitSet open, Ascent.Prices prices, int side) {}

    // A branch starts from its parent's prices, so a few short blocks of falling steps suffice.
    private static final int BLOCKS = 3;
    private static final int STEPS_PER_BLOCK = 60;
    /** The first step of a branch, as a part of its gap. */
    private static final double STEP_IN_GAPS = 0.02;

    /** In typical costs. After a larger step, a branch's few blocks do not get back to its parent's bound. */
    private static final double LARGEST_STEP = 0.015;

    private static final double STEP_FALL = 0.4;
    /** Past this many bytes of waiting branches, it goes depth first. */
    private static final long MOST_BYTES = 100_000_000;
    /** The ways to size cables that are kept, over all nodes of a complete plan. */
    private static final int SIZINGS = 2_000_000;

    private final FeederForm form;
    private final Choices all;
    private final Ascent root;
    private final Cutoff cutoff;
    private final PseudoCosts gains;
    private final Consumer<Plan> found;
    private final PriorityQueue<Branch> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(Branch::bound).thenComparingLong(branch -> -branch.number));
    private final Deque<Branch> dive = new ArrayDeque<>();
    private long branches;
    /** The least bound of a complete plan whose best cables were not proven. */
    private double unsettled = Double.POSITIVE_INFINITY;

    private long work;

    /** Starts from where an ascent on the whole problem has ended. It passes on each feasible plan that it meets. */
    BranchAndBound(Ascent root, double bound, Cutoff cutoff, Consumer<Plan> found) {
        this.root = root;
        this.cutoff = cutoff;
        this.found = found;
        all = root.domain().choices;
        form = all.form;
        BitSet open = new BitSet();
        open.set(0, all.count());
        add(bound, open, root.prices(), PseudoCosts.NO_SIDE);
        gains = new PseudoCosts(all.count());
    }

    boolean isFinished() {
        return dive.isEmpty() && (waiting.isEmpty() || waiting.element().bound >= cutoff.value());
    }

    /** Returns a bound on the plans below the cutoff. */
    double bound() {
        double least = waiting.isEmpty() ? unsettled : Math.min(unsettled, waiting.element().bound);
        return dive.stream().mapToDouble(Branch::bound).reduce(least, Math::min);
    }

    /** Settles or splits one branch, and returns its work. */
    long advance() {
        Branch branch = dive.isEmpty() ? waiting.remove() : dive.pop();
        work = 500;
        if (branch.bound < cutoff.value()) {
            narrow(branch.open).ifPresent(domain -> explore(branch, domain));
        }
        return work;
    }

    private Optional<Domain> narrow(BitSet open) {
        work += 2L * all.count() + 40L * open.cardinality();
        return Deduction.narrow(all, open);
    }

    private void explore(Branch branch, Domain start) {
        Ascent ascent = root.from(start, branch.prices);
        double bound = branch.bound;
        double step = Math.min(LARGEST_STEP, STEP_IN_GAPS * root.inTypicalCosts(cutoff.value() - bound));
        for (int block = 0; block < BLOCKS && ascent.domain().choices.count() > form.size; block++) {
            if (block > 0) {
                ascent.renewCuts();
            }
            long before = ascent.work;
            Ascent.Bound raised = ascent.climb(STEPS_PER_BLOCK, step, step * STEP_FALL, cutoff.value(), bound);
            work += ascent.work - before;
            step *= STEP_FALL;
            bound = Math.max(bound, raised.loss());
            if (bound >= cutoff.value()) {
                gains.record(branch.side, cutoff.value() - branch.bound);
                return;
            }
            if (raised.close(ascent.domain().choices, cutoff.value(), branch.open)) {
                Optional<Domain> smaller = narrow(branch.open);
                if (smaller.isEmpty()) {
                    return;
                }
                ascent.narrowTo(smaller.get());
            }
        }
        gains.record(branch.side, bound - branch.bound);
        boolean complete = ascent.domain().choices.count() == form.size;
        Plan plan = new Plan(form, ascent.likeliestParents(), complete ? SIZINGS / form.size : 2);
        work += 100L * form.size;
        if (plan.isFeasible()) {
            found.accept(plan);
        }
        if (!complete) {
            split(bound, branch.open, ascent);
        } else if (!plan.hasProvenSizing()) {
            unsettled = Math.min(unsettled, bound);
        }
    }

    private void split(double bound, BitSet open, Ascent ascent) {
        Choices choices = ascent.domain().choices;
        int choice = mostDoubtful(choices, ascent.shares());
        BitSet with = (BitSet) open.clone();
        int node = choices.node[choice];
        with.clear(all.first[node], all.first[node + 1]);
        with.set(choices.origin[choice]);
        open.clear(choices.origin[choice]);
        add(bound, open, ascent.prices(), PseudoCosts.side(choices.origin[choice], false));
        add(bound, with, ascent.prices(), PseudoCosts.side(choices.origin[choice], true));
    }

    /** Prefers a dear choice that is taken half of the time, and whose splits have paid. If none is in doubt, it takes one that is taken. */
    private int mostDoubtful(Choices choices, double[] share) {
        int best = -1;
        double bestScore = -1;
        for (int choice = 0; choice < choices.count(); choice++) {
            if (choices.countOf(choices.node[choice]) > 1) {
                double taken = Math.min(1, share[choice]);
                double stake = choices.parent[choice] == Plan.OUT
                        ? 2 * root.inTypicalPrizes(form.goal.prize[choices.node[choice]])
                        : (choices.cost[choice] + choices.length[choice] * form.cables.leastPrice(0))
                                / root.scales().cost();
                double score = taken * (1.001 - taken) * (0.1 + stake) * gains.merit(choices.origin[choice]);
                if (score > bestScore) {
                    bestScore = score;
                    best = choice;
                }
            }
        }
        return best;
    }

    private void add(double bound, BitSet open, Ascent.Prices prices, int side) {
        Branch branch = new Branch(bound, branches++, open, prices, side);
        long bytes = 200
                + all.count() / 8
                + 4L * prices.values().length
                + 40L * prices.cuts().size()
                + prices.routes().stream()
                        .mapToLong(route -> 4L * route.nodes.length)
                        .sum();
        if (waiting.size() * bytes > MOST_BYTES) {
            dive.push(branch);
        } else {
            waiting.add(branch);
        }
    }
}
