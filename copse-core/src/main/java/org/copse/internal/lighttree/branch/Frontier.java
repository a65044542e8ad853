package org.copse.internal.lighttree.branch;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The branches that are still to do, in bounded memory. They are taken weakest bound first while they fit, and depth
 * first when they do not. If even that overflows, branches are dropped, and their keys go on limiting the bound.
 */
final class Frontier {
    private static final Comparator<Branch> BY_KEY =
            Comparator.comparingLong(Branch::key).thenComparingLong(Branch::seed);

    private final long roomBytes;
    private final PriorityQueue<Branch> queue = new PriorityQueue<>(BY_KEY);
    private final ArrayDeque<Branch> stack = new ArrayDeque<>();
    private long bytes;
    private long droppedKey = Long.MAX_VALUE;

    Frontier(long roomBytes) {
        this.roomBytes = roomBytes;
    }

    void add(Branch branch) {
        if (bytes > 2 * roomBytes) {
            droppedKey = Math.min(droppedKey, branch.key());
            return;
        }
        if (bytes > roomBytes) {
            stack.push(branch);
        } else {
            queue.add(branch);
        }
        bytes += branch.sub().bytes();
    }

    /** Returns whether a branch with at most this key is left. If so, it is the {@link #next}. */
    boolean hasUpTo(long lastKey) {
        while (!(stack.isEmpty() && queue.isEmpty())) {
            if (next().key() <= lastKey) {
                return true;
            }
            remove();
        }
        return false;
    }

    Branch next() {
        return stack.isEmpty() ? queue.element() : stack.element();
    }

    Branch remove() {
        Branch branch = stack.isEmpty() ? queue.remove() : stack.pop();
        bytes -= branch.sub().bytes();
        return branch;
    }

    /** Removes some branches, and returns the least of their keys. */
    long removeIf(Predicate<Branch> condition) {
        List<Branch> gone =
                Stream.concat(stack.stream(), queue.stream()).filter(condition).toList();
        stack.removeIf(condition);
        queue.removeIf(condition);
        bytes -= gone.stream().mapToLong(branch -> branch.sub().bytes()).sum();
        return gone.stream().mapToLong(Branch::key).min().orElse(Long.MAX_VALUE);
    }

    int size() {
        return stack.size() + queue.size();
    }

    /** Returns the least key of any branch that is left or was dropped. */
    long leastKey() {
        long least = queue.isEmpty()
                ? droppedKey
                : Math.min(droppedKey, queue.element().key());
        for (Branch branch : stack) {
            least = Math.min(least, branch.key());
        }
        return least;
    }
}
