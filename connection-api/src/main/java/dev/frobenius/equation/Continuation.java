package dev.frobenius.equation;

import dev.frobenius.number.Scalar;
import java.util.function.Function;

/**
 * What a label means for a complex system with one unknown: the eigenvalue that is reached by following it while one
 * parameter moves along the straight line from 0 to its value.
 *
 * @param parameter the parameter that moves
 * @param start the eigenvalue where that parameter is 0, from the other parameters and the labels
 */
public record Continuation(Parameter parameter, Function<Values, Scalar> start) {}
