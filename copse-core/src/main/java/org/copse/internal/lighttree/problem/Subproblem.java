package org.copse.internal.lighttree.problem;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.copse.internal.graph.Adjacency;
import org.copse.internal.graph.DisjointSets;
import org.copse.internal.run.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A graph in which to find a light tree that holds every forced node. Nothing in it changes once it is built.
 *
 * <p>Nodes stand for <em>sites</em>, the nodes of the first subproblem. Reductions fold further sites into nodes and links,
 * which keep them as their {@link History}, so that a tree here can be unfolded into a tree there.
 *
 * <p>A <em>pendant</em> is a node of negative cost. That is a rebate on its links, each of which weighs at least as much. So a tree
 * of two or more nodes never weighs less than 0, and neither does a branch with its link. A pendant alone is no tree: the
 * {@link Cutoff} refuses it, and bounds need not hold for it. A free pendant always has a prize.
 */
public final class Subproblem {
    public final int size;
    public final int[] site;
    public final long[] prize;
    public final long[] cost;
    public final boolean[] forced;
    public final Links links;
    /** If present, the subproblem is <em>open</em>: its links are only the likeliest among all pairs of its sites. */
    public final @Nullable SitePairs pairs;

    /** If present, the tree holds at least one of the flagged nodes. Once a node is forced, they are an ordinary group. */
    public final boolean @Nullable [] anchors;

    /** The tree also holds at least one node of each of these groups. There are none without a root or anchors. */
    public final List<boolean[]> groups;

    /** Sites that went into forced nodes. */
    final @Nullable History absorbed;

    private final Nodes nodes;
    private volatile boolean knownConnected;

    public Subproblem(Nodes nodes, Links links, @Nullable SitePairs pairs) {
        this(nodes, links, pairs, null, List.of(), null);
    }

    Subproblem(
            Nodes nodes,
            Links links,
            @Nullable SitePairs pairs,
            boolean @Nullable [] anchors,
            List<boolean[]> groups,
            @Nullable History absorbed) {
        this.nodes = nodes;
        size = nodes.site.length;
        site = nodes.site;
        prize = nodes.prize;
        cost = nodes.cost;
        forced = nodes.forced;
        this.links = links;
        this.pairs = pairs;
        this.anchors = anchors;
        this.groups = groups;
        this.absorbed = absorbed;
    }

    /** Returns the same nodes with other links; {@code newPairs} is null if those are all the links that matter. */
    public Subproblem withLinks(Links newLinks, @Nullable SitePairs newPairs) {
        return new Subproblem(nodes, newLinks, newPairs, anchors, groups, absorbed);
    }

    /**
     * Returns the subproblem of the trees that hold one of these free nodes. Without a root, the smallest such group serves
     * as the anchors, since it says most about where a tree starts.
     */
    public Subproblem touching(int[] group) {
        boolean[] flags = new boolean[size];
        Arrays.stream(group).forEach(node -> flags[node] = true);
        boolean[] known = anchors;
        boolean anchoring = root() < 0
                && (known == null
                        || group.length
                                < IntStream.range(0, size).filter(v -> known[v]).count());
        List<boolean[]> more = new ArrayList<>(groups);
        if (!anchoring) {
            more.add(flags);
        } else if (known != null) {
            more.add(known);
        }
        return new Subproblem(nodes, links, pairs, anchoring ? flags : anchors, List.copyOf(more), absorbed);
    }

    public Subproblem withoutGroups() {
        return new Subproblem(nodes, links, pairs, null, List.of(), absorbed);
    }

    /** Returns whether the tree must touch any group of nodes. */
    public boolean hasGroups() {
        return anchors != null || !groups.isEmpty();
    }

    /** Returns the groups and the anchors. */
    public Stream<boolean[]> allGroups() {
        return Stream.concat(groups.stream(), Stream.ofNullable(anchors));
    }

    /** Returns the node of most prize among those that pass a test, which one must. */
    public int richestOf(IntPredicate eligible) {
        return IntStream.range(0, size)
                .filter(eligible)
                .reduce((u, v) -> prize[v] > prize[u] ? v : u)
                .orElseThrow();
    }

    /** Returns this subproblem with no prize on a free node, for when the forced nodes meet the quota. */
    public Subproblem withoutFreePrizes() {
        Nodes plain = new Nodes(site, new long[size], new long[size], forced);
        Arrays.setAll(plain.prize, v -> forced[v] ? prize[v] : 0);
        // A pendant without a prize is of no use to a tree, so it may as well lose its rebate.
        Arrays.setAll(plain.cost, v -> forced[v] ? cost[v] : Math.max(0, cost[v]));
        plain.history = nodes.history;
        return new Subproblem(plain, links, pairs, anchors, groups, absorbed);
    }

    /** Returns this subproblem without groups, and with its prizes in units of weight, rounded up. The multiplier must not overflow. */
    public Subproblem withPrizesTimes(double lambda) {
        Nodes worth = new Nodes(site, new long[size], cost, forced);
        Arrays.setAll(worth.prize, v -> prize[v] == 0 ? 0 : (long) Math.ceil(Math.nextUp(lambda * (double) prize[v])));
        return new Subproblem(worth, links, null);
    }

    /** Returns this subproblem with other prizes. */
    public Subproblem withPrizes(IntToLongFunction prizeOf) {
        Nodes others = new Nodes(site, new long[size], cost, forced);
        Arrays.setAll(others.prize, prizeOf);
        others.history = nodes.history;
        return new Subproblem(others, links, pairs, anchors, groups, absorbed);
    }

    /** Returns the subproblem on some of the nodes, or null if a forced one is not among them. */
    public @Nullable Subproblem restrictedTo(boolean[] kept) {
        Edits edits = new Edits(this);
        IntStream.range(0, size).filter(v -> !kept[v]).forEach(edits::delete);
        return edits.apply();
    }

    /** Returns whether a node is free and has no prize, so that it serves only as a way through. */
    public boolean isJunction(int node) {
        return !forced[node] && prize[node] == 0;
    }

    public boolean isPendant(int node) {
        return cost[node] < 0;
    }

    public boolean hasPendants() {
        for (long amount : cost) {
            if (amount < 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether one pendant holds all the forced nodes, so that a method that prunes trees could end at it alone. */
    public boolean admitsLonePendant() {
        int[] held = forcedNodes();
        return held.length == 0 ? hasPendants() : held.length == 1 && isPendant(held[0]);
    }

    public int junctionCount() {
        int count = 0;
        for (int v = 0; v < size; v++) {
            count += isJunction(v) ? 1 : 0;
        }
        return count;
    }

    /** Returns whether some free node has far less prize than the average free node, or none. */
    public boolean hasPoorNodes() {
        long least = Long.MAX_VALUE;
        long total = 0;
        int free = 0;
        for (int v = 0; v < size; v++) {
            if (!forced[v]) {
                least = Math.min(least, prize[v]);
                total += prize[v];
                free++;
            }
        }
        return free > 0 && (double) least <= (double) total / free / 4;
    }

    /** Returns whether the listed links join all nodes. A yes is remembered. */
    public boolean isConnected() {
        if (!knownConnected) {
            knownConnected = components().sizeOf(0) == size;
        }
        return knownConnected;
    }

    public DisjointSets components() {
        DisjointSets sets = new DisjointSets(size);
        int apart = size - 1;
        for (int e = 0; e < links.count && apart > 0; e++) {
            apart -= sets.union(links.from[e], links.to[e]) ? 1 : 0;
        }
        return sets;
    }

    public int[] forcedNodes() {
        return IntStream.range(0, size).filter(v -> forced[v]).toArray();
    }

    /** Builds the neighbour lists, each from its lightest link to its heaviest. */
    public Adjacency adjacency() {
        return adjacency(Workers.ALONE);
    }

    public Adjacency adjacency(Workers workers) {
        return new Adjacency(size, links.count, links.from, links.to, workers);
    }

    /** Returns the forced node of most prize, or -1 if no node is forced. */
    public int root() {
        int root = -1;
        for (int v = 0; v < size; v++) {
            if (forced[v] && (root < 0 || prize[v] > prize[root])) {
                root = v;
            }
        }
        return root;
    }

    public long forcedPrize() {
        long total = 0;
        for (int v = 0; v < size; v++) {
            total += forced[v] ? prize[v] : 0;
        }
        return total;
    }

    public long totalPrize() {
        long total = 0;
        for (long amount : prize) {
            total += amount;
        }
        return total;
    }

    /** Returns the sites of the tree on these nodes that has those of the given links whose ends are both among them. */
    public int[] sitesOf(boolean[] chosen, IntArrayList spanning) {
        IntArrayList sites = new IntArrayList();
        for (int v = 0; v < size; v++) {
            if (chosen[v]) {
                sites.add(site[v]);
                History.unfold(history(v), sites);
            }
        }
        for (int i = 0; links.hasHistory() && i < spanning.size(); i++) {
            int link = spanning.getInt(i);
            if (chosen[links.from[link]] && chosen[links.to[link]]) {
                History.unfold(links.history(link), sites);
            }
        }
        History.unfold(absorbed, sites);
        return sites.toIntArray();
    }

    /** Returns which nodes a tree holds. It may come from another subproblem of the same sites. */
    public boolean[] nodesOf(Solution tree) {
        BitSet held = new BitSet();
        Arrays.stream(tree.sites).forEach(held::set);
        boolean[] chosen = new boolean[size];
        for (int v = 0; v < size; v++) {
            chosen[v] = held.get(site[v]);
        }
        return chosen;
    }

    @Nullable
    History history(int node) {
        return nodes.history == null ? null : nodes.history[node];
    }

    /** Returns roughly how much memory this holds. */
    public long bytes() {
        return 300 + (26L + groups.size()) * size + 20L * links.count;
    }
}
