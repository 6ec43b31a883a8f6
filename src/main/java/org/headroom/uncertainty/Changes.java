package org.headroom.uncertainty;

/**
 * What a post did. Posting the same thing again leaves everything unchanged.
 *
 * @param added Rows that were new.
 * @param revised Rows that filled or replaced values of a stored row.
 * @param unchanged Rows that were already stored.
 */
public record Changes(int added, int revised, int unchanged) {
    public static final Changes NONE = new Changes(0, 0, 0);

    public boolean any() {
        return added + revised > 0;
    }

    /** Counts one more row. */
    public Changes count(boolean wasStored, boolean differs) {
        if (!wasStored) {
            return new Changes(added + 1, revised, unchanged);
        }
        return differs ? new Changes(added, revised + 1, unchanged) : new Changes(added, revised, unchanged + 1);
    }

    public Changes plus(Changes other) {
        return new Changes(added + other.added, revised + other.revised, unchanged + other.unchanged);
    }
}
