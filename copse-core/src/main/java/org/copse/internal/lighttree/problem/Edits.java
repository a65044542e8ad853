package org.copse.internal.lighttree.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.copse.internal.graph.DisjointSets;
import org.jspecify.annotations.Nullable;

/** Deletions, fixings and contractions that are collected, then applied at once to give a smaller subproblem. */
public final class Edits {
    private final Subproblem sub;
    private final boolean[] deleted;
    private final boolean[] forced;
    private final boolean[] cut;
    private final IntArrayList contracted = new IntArrayList();
    private int nodeEdits;
    private int linkEdits;
    private boolean impossible;

    public Edits(Subproblem sub) {
        this.sub = sub;
        deleted = new boolean[sub.size];
        forced = sub.forced.clone();
        cut = new boolean[sub.links.count];
    }

    public void delete(int node) {
        impossible |= forced[node];
        nodeEdits += deleted[node] ? 0 : 1;
        deleted[node] = true;
    }

    public void force(int node) {
        impossible |= deleted[node];
        nodeEdits += forced[node] ? 0 : 1;
        forced[node] = true;
    }

    public void cut(int link) {
        linkEdits += cut[link] ? 0 : 1;
        cut[link] = true;
    }

    /** Puts a link in the tree, and with it both its ends. Contracted links must form no cycle. */
    public void contract(int link) {
        force(sub.links.from[link]);
        force(sub.links.to[link]);
        contracted.add(link);
    }

    /** Returns the numbers that some rising, undeleted nodes will have, provided that nothing is contracted. */
    public int[] renumber(int[] nodes) {
        int[] numbers = new int[nodes.length];
        for (int v = 0, kept = 0, i = 0; i < nodes.length; v++) {
            if (v == nodes[i]) {
                numbers[i++] = kept;
            }
            kept += deleted[v] ? 0 : 1;
        }
        return numbers;
    }

    public boolean isUndecided(int node) {
        return !deleted[node] && !forced[node];
    }

    /** Returns roughly what fraction of the subproblem the edits settle. */
    public double share() {
        return (double) (nodeEdits + contracted.size()) / sub.size + (double) linkEdits / Math.max(1, cut.length);
    }

    /** Returns the edited subproblem, or null if it holds no tree worth finding. */
    public @Nullable Subproblem apply() {
        if (impossible) {
            return null;
        }
        if (nodeEdits + linkEdits + contracted.size() == 0) {
            return sub;
        }
        DisjointSets merged = new DisjointSets(sub.size);
        contracted.forEach(link -> merged.union(sub.links.from[link], sub.links.to[link]));
        int[] image = new int[sub.size];
        History absorbed = sub.absorbed;
        int size = 0;
        for (int v = 0; v < sub.size; v++) {
            image[v] = !deleted[v] && merged.find(v) == v ? size++ : -1;
        }
        if (size == 0) {
            return null;
        }
        Nodes nodes = new Nodes(size);
        boolean[] grown = new boolean[size];
        for (int v = 0; v < sub.size; v++) {
            if (image[v] >= 0) {
                nodes.site[image[v]] = sub.site[v];
            } else if (!deleted[v]) {
                image[v] = image[merged.find(v)];
                grown[image[v]] = true;
                absorbed = History.of(sub.site[v], null, absorbed);
            }
            if (!deleted[v]) {
                nodes.prize[image[v]] += sub.prize[v];
                nodes.forced[image[v]] = forced[v];
                nodes.addHistory(image[v], sub.history(v));
                addCost(nodes, image[v], sub.cost[v]);
            }
        }
        contracted.forEach(link -> {
            addCost(nodes, image[sub.links.from[link]], sub.links.weight[link]);
            nodes.addHistory(image[sub.links.from[link]], sub.links.history(link));
        });
        boolean[] anchors = sub.anchors == null ? null : remaining(sub.anchors, image, size);
        List<boolean[]> groups = new ArrayList<>();
        for (boolean[] group : sub.groups) {
            boolean[] left = remaining(group, image, size);
            if (left != null) {
                groups.add(left);
            }
        }
        if ((anchors != null && isEmpty(anchors)) || groups.stream().anyMatch(Edits::isEmpty)) {
            return null;
        }
        if (anchors != null && !isEmpty(nodes.forced)) {
            groups.add(anchors);
            anchors = null;
        }
        return new Subproblem(nodes, remainingLinks(image, grown), sub.pairs, anchors, groups, absorbed);
    }

    /** Returns what is left of a group, or null if one of its nodes is now forced. */
    private boolean @Nullable [] remaining(boolean[] group, int[] image, int size) {
        boolean[] left = new boolean[size];
        for (int v = 0; v < sub.size; v++) {
            if (forced[v] && group[v]) {
                return null;
            }
            if (image[v] >= 0) {
                left[image[v]] = group[v];
            }
        }
        return left;
    }

    private static boolean isEmpty(boolean[] group) {
        return IntStream.range(0, group.length).noneMatch(v -> group[v]);
    }

    private static void addCost(Nodes nodes, int node, long amount) {
        nodes.cost[node] = Math.min(Scale.HUGE, nodes.cost[node] + amount);
    }

    /** Keeps the order, so that the first of the links that contraction makes parallel is the lightest. */
    private Links remainingLinks(int[] image, boolean[] grown) {
        Links links = sub.links;
        int[] from = new int[links.count - linkEdits];
        int[] to = new int[from.length];
        long[] weight = new long[from.length];
        LongOpenHashSet seen = new LongOpenHashSet();
        int[] origin = new int[links.hasHistory() ? from.length : 0];
        int count = 0;
        for (int e = 0; e < links.count; e++) {
            int u = image[links.from[e]];
            int v = image[links.to[e]];
            if (!cut[e] && u >= 0 && v >= 0 && u != v && (!(grown[u] || grown[v]) || seen.add(Links.pair(u, v)))) {
                if (origin.length > 0) {
                    origin[count] = e;
                }
                from[count] = u;
                to[count] = v;
                weight[count++] = links.weight[e];
            }
        }
        Links remaining = new Links(count, from, to, weight);
        for (int e = 0; origin.length > 0 && e < count; e++) {
            remaining.setHistory(e, links.history(origin[e]));
        }
        return remaining;
    }
}
