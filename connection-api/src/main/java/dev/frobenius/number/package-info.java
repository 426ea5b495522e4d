/** One number type, {@link dev.frobenius.number.Scalar}, for every precision, and small vectors and matrices of it. */
package dev.frobenius.number;
