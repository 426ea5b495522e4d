package dev.frobenius.system;

import dev.frobenius.number.Scalar;
import dev.frobenius.number.Vector2;

/**
 * An eigenvalue of the residue at a singular point, with its eigenvector. Together they name the local solution that
 * starts as {@code vector} · (distance to the point)^{@code value}, so the vector's length is part of the convention.
 *
 * @param value the eigenvalue
 * @param vector the eigenvector
 */
public record Exponent(Scalar value, Vector2 vector) {}
