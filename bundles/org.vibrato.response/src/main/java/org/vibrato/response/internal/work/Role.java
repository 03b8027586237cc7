package org.vibrato.response.internal.work;

/**
 * What one process does of a job. On a cluster, a first process goes as far as the solved response, many then each add
 * up a part of the final sums, and a last one joins those. They all run the same code on one {@link Checkpoint}, and
 * each leaves it by a {@link Handover} where its work ends.
 */
public sealed interface Role {
    /** A process that does the whole job. */
    static Role alone() {
        return new Last(0);
    }

    /** Optimises the geometry, and solves the SCF and the response equations. */
    record First() implements Role {}

    /** One of so many parts of every final sum, counted from 0. */
    record Part(int index, int count) implements Role {}

    /** Joins so many parts, and does whatever else is missing. */
    record Last(int parts) implements Role {}

    /** Ends the work of a process whose results are all in the checkpoint. */
    final class Handover extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    default void afterResponse() {
        if (this instanceof First) {
            throw new Handover();
        }
    }

    /** Must come before any use of the final sums, which are incomplete in a {@link Part}. */
    default void afterSums() {
        if (this instanceof Part) {
            throw new Handover();
        }
    }
}
