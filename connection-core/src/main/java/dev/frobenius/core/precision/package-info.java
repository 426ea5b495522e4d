/** How much precision a result needs, how it is raised, and how much work it may cost. */
package dev.frobenius.core.precision;
