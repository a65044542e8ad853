package org.copse.internal.geometry;

import java.util.Arrays;
import org.copse.internal.run.Workers;
import org.copse.model.Metric;
import org.copse.model.PointSet;
import org.jspecify.annotations.Nullable;

/**
 * A balanced k-d tree over some points of a set, for any metric. O(n log n) time to build, O(n) space.
 *
 * <p>Points are addressed by slot, their position in the tree's order, so that near slots are near in space. Box 1 holds
 * all slots, and box b splits into 2b and 2b + 1.
 */
public final class KdTree {
    public static final int ROOT = 1;
    private static final int LEAF_SIZE = 10;
    private static final int PARTS_PER_WORKER = 4;

    private final Metric metric;
    private final int dimensions;
    private final int[] nodes;
    private final int[] indices;
    private final double[] coordinates;
    /** By slot: x and y as the metric takes them. In the plane these are the coordinates. */
    private final double[] positions;

    private final int firstLeaf;
    private final int[] begin;
    private final int[] end;
    /** By box and axis: the least and the greatest coordinate. */
    private final double[] extent;

    private final @Nullable Regions regions;

    /** Indexes the given nodes of the set. */
    public KdTree(PointSet set, int[] nodes) {
        this(set, nodes, Workers.ALONE);
    }

    /** Builds the same tree on all threads. */
    public KdTree(PointSet set, int[] nodes, Workers workers) {
        metric = set.metric();
        dimensions = Space.dimensions(metric);
        this.nodes = nodes.clone();
        indices = new int[nodes.length];
        coordinates = new double[dimensions * nodes.length];
        for (int slot = 0; slot < nodes.length; slot++) {
            indices[slot] = slot;
            // A hub needs some place, and one that stretches no box is as good as any.
            int placed = nodes[slot] == set.hub() ? nodes[(slot + 1) % nodes.length] : nodes[slot];
            if (placed != set.hub()) {
                Space.place(metric, set.x(placed), set.y(placed), coordinates, dimensions * slot);
            }
        }
        firstLeaf = Integer.highestOneBit(Math.max(1, 2 * nodes.length / LEAF_SIZE));
        begin = new int[2 * firstLeaf];
        end = new int[2 * firstLeaf];
        extent = new double[4 * dimensions * firstLeaf];
        end[ROOT] = nodes.length;
        int width = 1;
        for (; width < PARTS_PER_WORKER * (workers.shares(nodes.length) - 1); width *= 2) {
            int level = width;
            workers.forEach(width, (worker, i) -> split(level + i));
        }
        int first = width;
        workers.forEach(width, (worker, i) -> build(first + i));
        positions = dimensions == 2 ? coordinates : positionsOf(set);
        regions = set.hub() < 0 && set.barriers().isEmpty() ? null : new Regions(set, this);
    }

    private KdTree(KdTree same) {
        metric = same.metric;
        dimensions = same.dimensions;
        nodes = new int[same.size()];
        Arrays.setAll(nodes, same::point);
        indices = new int[nodes.length];
        Arrays.setAll(indices, slot -> slot);
        coordinates = same.coordinates;
        positions = same.positions;
        firstLeaf = same.firstLeaf;
        begin = same.begin;
        end = same.end;
        extent = same.extent;
        regions = same.regions;
    }

    /** Returns this tree as if it had been built from its points in the order of their slots. */
    public KdTree numberedBySlot() {
        return new KdTree(this);
    }

    public int size() {
        return nodes.length;
    }

    /** Returns the node of the point set that is in a slot. */
    public int point(int slot) {
        return nodes[indices[slot]];
    }

    /** Returns where a slot's point stood in the array that the tree was built from. */
    public int index(int slot) {
        return indices[slot];
    }

    /** Returns the inverse of {@link #index}. */
    public int[] slots() {
        int[] slotOf = new int[indices.length];
        for (int slot = 0; slot < indices.length; slot++) {
            slotOf[indices[slot]] = slot;
        }
        return slotOf;
    }

    /** Returns one more than the highest box number. */
    public int boxes() {
        return begin.length;
    }

    public boolean isLeaf(int box) {
        return box >= firstLeaf;
    }

    int leafOf(int slot) {
        int box = ROOT;
        while (!isLeaf(box)) {
            box = slot < end[2 * box] ? 2 * box : 2 * box + 1;
        }
        return box;
    }

    /** Returns a box's first slot. */
    public int begin(int box) {
        return begin[box];
    }

    /** Returns one past a box's last slot. */
    public int end(int box) {
        return end[box];
    }

    /** Returns whether a straight link may join two slots: no barrier parts them, and neither is the hub. */
    public boolean joins(int slot, int other) {
        return regions == null || regions.joins(slot, other);
    }

    /** Returns true only if no straight link may join a slot to any other of a box. */
    public boolean isHidden(int slot, int box) {
        return regions != null && regions.isHidden(slot, box);
    }

    /** Returns the hub's slot, or -1. */
    public int hub() {
        return regions == null ? -1 : regions.hub;
    }

    /** Returns the same as {@link PointSet#weight} for two slots that a straight link {@link #joins}. */
    public double distance(int slot, int other) {
        return metric.distance(
                positions[2 * slot], positions[2 * slot + 1], positions[2 * other], positions[2 * other + 1]);
    }

    /** Returns at most the distance from a slot to any other point of a box. */
    public double distanceAtLeast(int slot, int box) {
        return Space.atLeast(metric, gap(slot, box, 0), gap(slot, box, 1), dimensions == 3 ? gap(slot, box, 2) : 0);
    }

    /** Returns at most the square of that distance, but for the rounding of one product. */
    public double squareAtLeast(int slot, int box) {
        return Space.squareAtLeast(
                metric, gap(slot, box, 0), gap(slot, box, 1), dimensions == 3 ? gap(slot, box, 2) : 0);
    }

    /** Does the same for the distance between two slots. */
    public double squareBetween(int slot, int other) {
        int a = dimensions * slot;
        int b = dimensions * other;
        return Space.squareAtLeast(
                metric,
                Math.abs(coordinates[a] - coordinates[b]),
                Math.abs(coordinates[a + 1] - coordinates[b + 1]),
                dimensions == 3 ? coordinates[a + 2] - coordinates[b + 2] : 0);
    }

    /** Returns whether distances are along a sphere, where {@link #chordAtLeast} is much quicker to work out. */
    public boolean isCurved() {
        return dimensions == 3;
    }

    /** Returns at most the distance between two slots on a sphere. */
    public double chordAtLeast(int slot, int other) {
        return Space.atLeast(
                metric,
                coordinates[3 * slot] - coordinates[3 * other],
                coordinates[3 * slot + 1] - coordinates[3 * other + 1],
                coordinates[3 * slot + 2] - coordinates[3 * other + 2]);
    }

    Metric metric() {
        return metric;
    }

    int dimensions() {
        return dimensions;
    }

    double coordinate(int slot, int axis) {
        return coordinates[dimensions * slot + axis];
    }

    double side(int box, int axis, boolean upper) {
        return extent[2 * (dimensions * box + axis) + (upper ? 1 : 0)];
    }

    /** Returns the square of the straight way from a slot to a box, in the tree's coordinates. */
    double squaredGap(int slot, int box) {
        double square = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            double gap = gap(slot, box, axis);
            square += gap * gap;
        }
        return square;
    }

    private double gap(int slot, int box, int axis) {
        double value = coordinates[dimensions * slot + axis];
        int at = 2 * (dimensions * box + axis);
        double below = extent[at] - value;
        double above = value - extent[at + 1];
        // At most one is positive, and this takes no branch.
        return (Math.abs(below) + below + (Math.abs(above) + above)) / 2;
    }

    private void build(int box) {
        split(box);
        if (!isLeaf(box)) {
            build(2 * box);
            build(2 * box + 1);
        }
    }

    /** Measures a box and, unless it is a leaf, shares its slots between its halves. */
    private void split(int box) {
        int from = begin[box];
        int to = end[box];
        int widest = 0;
        double widestSpan = -1;
        for (int axis = 0; axis < dimensions; axis++) {
            double span = measure(box, axis);
            if (span > widestSpan) {
                widest = axis;
                widestSpan = span;
            }
        }
        if (!isLeaf(box)) {
            int middle = (from + to) >>> 1;
            select(from, to - 1, middle, widest);
            begin[2 * box] = from;
            end[2 * box] = middle;
            begin[2 * box + 1] = middle;
            end[2 * box + 1] = to;
        }
    }

    private double measure(int box, int axis) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int slot = begin[box]; slot < end[box]; slot++) {
            double value = coordinates[dimensions * slot + axis];
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        extent[2 * (dimensions * box + axis)] = least;
        extent[2 * (dimensions * box + axis) + 1] = greatest;
        return greatest - least;
    }

    /** Hoare's selection. The pivot's position is hashed, so that no natural input order is its worst case. */
    private void select(int first, int last, int rank, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            int pick = low + Math.floorMod(((31 * low + high) * 0x9E3779B9) >> 1, high - low + 1);
            double pivot = coordinates[dimensions * pick + axis];
            int i = low;
            int j = high;
            while (i <= j) {
                while (coordinates[dimensions * i + axis] < pivot) {
                    i++;
                }
                while (coordinates[dimensions * j + axis] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    private void swap(int a, int b) {
        int index = indices[a];
        indices[a] = indices[b];
        indices[b] = index;
        for (int axis = 0; axis < dimensions; axis++) {
            double value = coordinates[dimensions * a + axis];
            coordinates[dimensions * a + axis] = coordinates[dimensions * b + axis];
            coordinates[dimensions * b + axis] = value;
        }
    }

    private double[] positionsOf(PointSet set) {
        double[] pairs = new double[2 * nodes.length];
        for (int slot = 0; slot < nodes.length; slot++) {
            if (point(slot) != set.hub()) {
                pairs[2 * slot] = set.x(point(slot));
                pairs[2 * slot + 1] = set.y(point(slot));
            }
        }
        return pairs;
    }
}
