/** The engine: connection coefficients, eigenvalues and eigenfunctions of any equation, each with its error. */
package dev.frobenius.engine;
