package dev.frobenius.testkit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.frobenius.engine.Interval;
import dev.frobenius.equation.Description;
import dev.frobenius.equation.Mode;
import dev.frobenius.equation.Parameter;
import dev.frobenius.equation.Problem;
import dev.frobenius.number.Scalar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Tests that an equation keeps its side of the contract, at the problems that its author chooses:
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicTest&gt; conforms() {
 *     return Conformance.of(Problem.of(new Jacobi(), 0.5, 1.25)).at(2.5).labelled(0).labelled(3).tests();
 * }</pre>
 *
 * <p>The tests show that a system is consistent, not that it is the equation that was meant. Compare one value with a
 * closed form or a table as well.
 */
public final class Conformance {
    /** A value for an unknown that is unlikely to be special: not 0, not whole, and not exact in binary. */
    private static final Scalar ORDINARY = Scalar.ratio(13, 7);

    private final Problem problem;
    private final List<Scalar> unknowns;
    private final List<Mode.Labelled> modes;

    private Conformance(Problem problem, List<Scalar> unknowns, List<Mode.Labelled> modes) {
        this.problem = problem;
        this.unknowns = List.copyOf(unknowns);
        this.modes = List.copyOf(modes);
    }

    /** Returns the suite for a problem, with its systems taken at ordinary values of the unknowns, and no modes. */
    public static Conformance of(Problem problem) {
        List<Parameter> unknowns = problem.equation().description().unknowns();
        return new Conformance(
                problem, List.of(ORDINARY, ORDINARY.square().negate()).subList(0, unknowns.size()), List.of());
    }

    /** Returns this suite with its systems taken at these values, in the order of {@link Description#unknowns()}. */
    public Conformance at(double... values) {
        return new Conformance(problem, exact(values), modes);
    }

    /** Returns this suite with the tests of one more mode, by its labels in the order of {@link Description#labels()}. */
    public Conformance labelled(double... labels) {
        List<Mode.Labelled> more = new ArrayList<>(modes);
        more.add(new Mode.Labelled(exact(labels)));
        return new Conformance(problem, unknowns, more);
    }

    /** Returns the tests, for a {@code @TestFactory} method. Each failure names what is wrong. */
    public Stream<DynamicTest> tests() {
        List<DynamicTest> tests = new ArrayList<>();
        for (Interval interval : List.of(Interval.values()).subList(0, Math.max(1, unknowns.size()))) {
            String name = problem + (interval == Interval.FIRST ? ": " : ", second interval: ");
            SystemChecks system = new SystemChecks(problem, interval, unknowns);
            tests.add(dynamicTest(name + "exponents and eigenvectors are right", system::exponents));
            tests.add(dynamicTest(name + "the two series of G describe one function", system::regularPart));
            tests.add(dynamicTest(name + "the system keeps the working precision", system::precision));
            Agreement connection = Agreement.ofConnection(problem, interval, unknowns);
            tests.add(dynamicTest(name + "the methods agree", connection::methods));
            tests.add(dynamicTest(name + "precisions agree", connection::precisions));
        }
        for (Mode.Labelled mode : modes) {
            String name = problem + ", mode " + mode.labels() + ": ";
            ModeChecks checks = new ModeChecks(problem, mode);
            tests.add(dynamicTest(name + "the eigenvalue is a zero of theta", checks::isZeroOfTheta));
            tests.add(dynamicTest(name + "the labels count zeros", checks::countsZeros));
            if (problem.equation().continuation().isPresent()) {
                tests.add(dynamicTest(name + "continuation starts at the eigenvalue", checks::continuationStart));
            }
            Agreement eigenvalues = Agreement.ofEigenvalues(problem, mode);
            tests.add(dynamicTest(name + "the methods agree", eigenvalues::methods));
            tests.add(dynamicTest(name + "precisions agree", eigenvalues::precisions));
        }
        return tests.stream();
    }

    private static List<Scalar> exact(double... values) {
        return Arrays.stream(values).mapToObj(Scalar::of).toList();
    }
}
