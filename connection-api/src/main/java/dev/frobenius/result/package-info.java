/** What a computation ends in: a value with its error, or an exception that says why there is none. */
package dev.frobenius.result;
