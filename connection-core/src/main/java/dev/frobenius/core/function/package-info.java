/** Eigenfunctions as tables of Taylor polynomials: how they are built, normalised and read. */
package dev.frobenius.core.function;
