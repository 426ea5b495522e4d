/**
 * The method of Schmid's paper: Θ as the limit of an accelerated sequence Θ<sub>k</sub>, which is made from the
 * coefficients d<sub>k</sub> of the solution at 0 and the first few coefficients d̃<sub>ℓ</sub> of y₂ at 1.
 */
package dev.frobenius.core.series;
