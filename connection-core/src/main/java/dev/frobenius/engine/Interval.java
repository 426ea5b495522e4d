package dev.frobenius.engine;

/** Which system of an equation is meant. */
public enum Interval {
    /** The system on (0, 1), with Θ and Ω. */
    FIRST,
    /** The second system of an equation with two unknowns, with Θ̂ and Ω̂. */
    SECOND
}
