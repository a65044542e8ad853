package org.copse.internal.lighttree.dual;

import java.util.Arrays;
import org.copse.internal.geometry.KdTree;
import org.copse.internal.lighttree.problem.Scale;
import org.copse.internal.lighttree.problem.SitePairs;

/**
 * Finds, among all arcs u→v into one point, those for which toll(u) + slack(u→v) is below a threshold. The slack is the
 * weight, stretched by a given fraction, less the y on sets that hold v but not u. A box is skipped when its least distance, least toll and least shared
 * height already reach the threshold. One instance serves one thread.
 */
final class PairSearch {
    /** An amount for each slot, and the least of them in each box. */
    static final class Tolls {
        final long[] bySlot;
        final long[] byBox;
        private final KdTree tree;

        Tolls(KdTree tree, long[] byNode) {
            this.tree = tree;
            bySlot = new long[tree.size()];
            Arrays.setAll(bySlot, slot -> byNode[tree.index(slot)]);
            byBox = new long[tree.boxes()];
            for (int box = tree.boxes() - 1; box >= KdTree.ROOT; box--) {
                byBox[box] = least(box);
            }
        }

        /** Raises a slot's amount, which is safe during a search. */
        void raise(int slot, long amount) {
            long old = bySlot[slot];
            bySlot[slot] = amount;
            int box = KdTree.ROOT;
            while (!tree.isLeaf(box)) {
                box = slot < tree.end(2 * box) ? 2 * box : 2 * box + 1;
            }
            for (; box >= KdTree.ROOT && byBox[box] == old; box /= 2) {
                byBox[box] = least(box);
            }
        }

        private long least(int box) {
            if (!tree.isLeaf(box)) {
                return Math.min(byBox[2 * box], byBox[2 * box + 1]);
            }
            long least = Long.MAX_VALUE;
            for (int slot = tree.begin(box); slot < tree.end(box); slot++) {
                least = Math.min(least, bySlot[slot]);
            }
            return least;
        }
    }

    /** The toll of a point that no search is to find. */
    static final long SKIPPED = 8 * Scale.HUGE;

    /** Covers the relative error of the arithmetic on lengths. */
    private static final double SAFETY = 1e-14;

    private final KdTree tree;
    private final SitePairs sites;
    private final Tolls tolls;
    final SharedHeights.View shared;
    /** By slot. An arc has the greater of its ends' stretches. */
    private final double[] stretches;

    /** The boxes that are still to search, the nearest last. */
    private final int[] pending = new int[2 * Integer.SIZE];

    private int pendingCount;
    private int leafEnd;
    private int head;
    private long height;
    private long work;

    /** The length that an arc of the head needs for each unit of its stretched weight, rounded up. */
    private double lengthPerUnit;

    private final double longestSquare;

    /** The head shares at least this with each point of the box that is being searched. */
    private long sharedWithBox;

    /** The caller may lower this between two arcs. */
    long threshold;

    // The arc that was last found: its tail's slot, and its toll and slack together.
    int tail;
    long value;
    /** How much of that value is due to the stretch. */
    long stretchOfLast;

    PairSearch(KdTree tree, SitePairs sites, SharedHeights heights, Tolls tolls, double[] stretches) {
        this.stretches = stretches;
        this.tree = tree;
        this.sites = sites;
        this.tolls = tolls;
        shared = heights.new View();
        longestSquare = sites.longest() * sites.longest() * (1 + SAFETY) + Double.MIN_NORMAL;
    }

    void start(int headSlot, long itsHeight, long below) {
        head = headSlot;
        height = itsHeight;
        threshold = below;
        shared.moveTo(head);
        lengthPerUnit = sites.length(1) * (1 + SAFETY) / (1 + stretches[head]);
        pendingCount = 0;
        int box = KdTree.ROOT;
        while (!tree.isLeaf(box)) {
            box = head < tree.end(2 * box) ? 2 * box : 2 * box + 1;
            pending[pendingCount++] = box ^ 1;
        }
        sharedWithBox = shared.withBox(box);
        enter(box);
    }

    /** Finds the next arc, and returns whether there was one. */
    boolean next() {
        while (true) {
            while (++tail < leafEnd) {
                if (isBelowThreshold()) {
                    return true;
                }
            }
            if (!enterNextLeaf()) {
                return false;
            }
        }
    }

    long work() {
        return work;
    }

    private void enter(int leaf) {
        tail = tree.begin(leaf) - 1;
        leafEnd = tree.end(leaf);
        work += leafEnd - tail - 1;
    }

    private boolean enterNextLeaf() {
        while (pendingCount > 0) {
            int box = pending[--pendingCount];
            work++;
            if (!isRuledOut(box)) {
                if (tree.isLeaf(box)) {
                    enter(box);
                    return true;
                }
                pending[pendingCount++] = 2 * box + 1;
                pending[pendingCount++] = 2 * box;
            }
        }
        return false;
    }

    private boolean isRuledOut(int box) {
        double square = tree.squareAtLeast(head, box);
        long needed = threshold + height - tolls.byBox[box];
        if (reaches(square, needed) || square > longestSquare || tree.isHidden(head, box)) {
            return true;
        }
        sharedWithBox = shared.withBox(box);
        return reaches(square, needed - sharedWithBox);
    }

    /** Returns true only if an arc whose length has at least this square weighs so much, once it is stretched and rounded down. */
    private boolean reaches(double square, long needed) {
        double length = lengthPerUnit * (double) (needed + 2);
        return needed <= 0 || square > length * length + Double.MIN_NORMAL;
    }

    private long stretched(long weight, int other) {
        double stretch = stretches[other] > stretches[head] ? stretches[other] : stretches[head];
        return weight + (long) (stretch * (double) weight);
    }

    private boolean isBelowThreshold() {
        double square = tree.squareBetween(tail, head);
        long needed = threshold + height - tolls.bySlot[tail];
        if (reaches(square, needed - sharedWithBox) || tail == head) {
            return false;
        }
        long common = shared.withSlot(tail);
        if (reaches(square, needed - common)) {
            return false;
        }
        double distance = tree.distance(tail, head);
        value = tolls.bySlot[tail] + stretched(sites.weigh(distance), tail) - height + common;
        if (value >= threshold || distance > sites.longest() || !tree.joins(tail, head)) {
            return false;
        }
        stretchOfLast = stretched(sites.weigh(distance), tail) - sites.weigh(distance);
        return true;
    }
}
