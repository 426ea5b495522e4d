/**
 * The {@link dev.frobenius.equation.Equation} service, the types in which an equation describes itself, and the
 * questions that can be put to it.
 */
package dev.frobenius.equation;
