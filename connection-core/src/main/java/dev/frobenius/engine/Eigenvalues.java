package dev.frobenius.engine;

import dev.frobenius.result.Estimate;
import java.util.List;

/**
 * The eigenvalue of a mode, or its pair of eigenvalues.
 *
 * @param values one for each unknown, in the order of the equation's description
 * @param method the method that produced them
 * @param evaluations how often the conditions were evaluated, or a matrix was factored
 */
public record Eigenvalues(List<Estimate> values, Method method, int evaluations) {
    /** Copies the list. */
    public Eigenvalues {
        values = List.copyOf(values);
    }
}
