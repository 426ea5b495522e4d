/**
 * The differential systems y′ = (A/z + B/(z − 1) + G(z)) y, and a way to get one from a second-order equation. The
 * symbols are those of H. Schmid, "On the connection coefficients for linear differential systems with applications to
 * the spheroidal and ellipsoidal wave equation".
 */
package dev.frobenius.system;
