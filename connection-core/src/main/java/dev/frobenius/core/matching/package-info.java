/** The matching method: solutions are carried from both ends in Taylor steps, and compared where they meet. */
package dev.frobenius.core.matching;
