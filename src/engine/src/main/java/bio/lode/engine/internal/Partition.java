package bio.lode.engine.internal;

import java.util.Arrays;

/** Disjoint classes of the numbers from 0 up (union-find). A class is named by its smallest member. */
public final class Partition {
    private final int[] parents;

    public Partition(int size) {
        parents = new int[size];
        Arrays.setAll(parents, member -> member);
    }

    public int classOf(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    public void join(int a, int b) {
        int first = classOf(a);
        int second = classOf(b);
        parents[Math.max(first, second)] = Math.min(first, second);
    }
}
