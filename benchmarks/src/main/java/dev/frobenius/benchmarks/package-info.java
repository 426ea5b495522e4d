/** JMH benchmarks, and the {@link dev.frobenius.benchmarks.Report} that sets them beside their peers. */
package dev.frobenius.benchmarks;
