package dev.frobenius.core.plane;

/** Counts the evaluations of all the determinants that one result takes. */
final class Tally {
    private int count;

    void add() {
        count++;
    }

    int count() {
        return count;
    }
}
