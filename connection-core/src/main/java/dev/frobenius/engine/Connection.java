package dev.frobenius.engine;

import dev.frobenius.result.Estimate;
import dev.frobenius.system.RegularSingularSystem;

/**
 * The coefficients in y₀ = Θ y₁ + Ω y₂, with the solutions that {@link RegularSingularSystem} defines.
 *
 * @param theta Θ
 * @param omega Ω
 * @param method the method that produced them
 */
public record Connection(Estimate theta, Estimate omega, Method method) {}
