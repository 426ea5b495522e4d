package dev.frobenius.engine;

import dev.frobenius.number.Scalar;
import dev.frobenius.result.Estimate;

/**
 * A member of the paper's sequence Θ<sub>k</sub> of order n.
 *
 * @param terms k
 * @param theta Θ<sub>k</sub>; its radius is the error of this member, not its distance from Θ
 * @param estimate the paper's estimate of that distance, k |Θ<sub>k</sub> − Θ<sub>k−1</sub>|/(Re δ + n + 1)
 */
public record Convergence(int terms, Estimate theta, Scalar estimate) {}
