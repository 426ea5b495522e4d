package dev.frobenius.system;

import dev.frobenius.number.Matrix2;
import dev.frobenius.number.Scalar;

/**
 * The system y′ = (A/z + B/(z − 1) + G(z)) y at given parameter values, with three of its local solutions:
 *
 * <ul>
 *   <li>y₀ = z<sup>α₀</sup> (a₀ + O(z)),
 *   <li>y₁ = (1 − z)<sup>β₁</sup> h₁(z) + q log(1 − z) y₂, where h₁(1) = b₁,
 *   <li>y₂ = (1 − z)<sup>β₂</sup> (b₂ + O(1 − z)).
 * </ul>
 *
 * <p>The connection coefficients are defined by y₀ = Θ y₁ + Ω y₂ on (0, 1), with the principal branch of each power.
 * Eigenvalues are the zeros of Θ, and the eigenfunction is the second component of y₀.
 *
 * <p>q is zero unless δ = β₂ − β₁ is a positive integer. In that case y₁ is fixed by one more rule: the coefficient of
 * (1 − z)<sup>δ</sup> in z<sup>−α₀</sup> h₁ is a multiple of b₁. So Ω does not depend on a power of z that all
 * solutions share.
 *
 * <p>The engine checks that the vectors are eigenvectors, that β₁ ≠ β₂, that no other exponent lies a positive integer
 * above α₀ or β₂, and that G has no pole on [0, 1]. It names the assumption that fails.
 *
 * @param a the residue A at 0
 * @param b the residue B at 1
 * @param g the regular part G
 * @param alpha0 the eigenvalue α₀ of A, with a₀
 * @param beta1 the eigenvalue β₁ of B that an eigenfunction must not show, with b₁
 * @param beta2 the eigenvalue β₂ of B that an eigenfunction has, with b₂
 */
public record RegularSingularSystem(
        Matrix2 a, Matrix2 b, RegularPart g, Exponent alpha0, Exponent beta1, Exponent beta2) {

    /** Returns δ = β₂ − β₁. */
    public Scalar delta() {
        return beta2.value().minus(beta1.value());
    }

    /**
     * Returns the system whose solutions are those of this one times z<sup>atZero</sup> (1 − z)<sup>atOne</sup>. Use it
     * to put back a factor that was taken out of an equation to make its poles simple.
     */
    public RegularSingularSystem timesPowers(Scalar atZero, Scalar atOne) {
        return new RegularSingularSystem(
                a.shift(atZero), b.shift(atOne), g, raise(alpha0, atZero), raise(beta1, atOne), raise(beta2, atOne));
    }

    private static Exponent raise(Exponent exponent, Scalar amount) {
        return new Exponent(exponent.value().plus(amount), exponent.vector());
    }
}
