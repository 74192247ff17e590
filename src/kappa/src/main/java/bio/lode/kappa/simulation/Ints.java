package bio.lode.kappa.simulation;

/** A growing list of ints that is open to the hot loops around it. */
final class Ints {
    private static final int[] NONE = {};

    private final MemoryBudget budget;
    int[] items = NONE;
    int size;

    Ints(MemoryBudget budget) {
        this.budget = budget;
    }

    void add(int item) {
        if (size == items.length) {
            items = budget.grow(items, size + 1L);
        }
        items[size++] = item;
    }

    int pop() {
        return items[--size];
    }

    /** The item at any index, with 0 for one that was never put. */
    int at(int index) {
        return index < items.length ? items[index] : 0;
    }

    /** Uses the list as a table, which leaves its size alone. */
    void put(int index, int item) {
        if (index >= items.length) {
            items = budget.grow(items, index + 1L);
        }
        items[index] = item;
    }

    /** Gives its memory back to the budget. */
    void discard() {
        budget.release((long) Integer.BYTES * items.length);
        items = NONE;
        size = 0;
    }
}
