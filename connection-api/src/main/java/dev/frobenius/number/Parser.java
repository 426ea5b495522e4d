package dev.frobenius.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Reads exact numbers from text. */
final class Parser {
    /** The limit on digits and on the decimal exponent: ten times the digits of any result, yet quick to expand. */
    static final int MAX_DIGITS = 20_000;

    /** A message quotes at most this many characters. */
    private static final int QUOTED_LENGTH = 40;

    private final String text;
    private int position;

    private Parser(String text) {
        this.text = text;
    }

    static Scalar read(String text) {
        Parser parser = new Parser(text);
        if (text.length() > MAX_DIGITS) {
            throw parser.refuse("is too long: a number has at most " + MAX_DIGITS + " characters");
        }
        Scalar value = parser.term();
        if (!parser.endsInUnit() && parser.isAt("+-")) {
            value = value.plus(parser.term());
            if (!parser.endsInUnit()) {
                throw parser.malformed();
            }
        }
        if (parser.position < text.length()) {
            throw parser.malformed();
        }
        return value;
    }

    static Scalar decimal(BigDecimal value) {
        if (value.signum() == 0) {
            return Scalar.ZERO;
        }
        BigInteger digits = value.unscaledValue();
        if (digits.bitLength() > 4 * MAX_DIGITS
                || value.precision() > MAX_DIGITS
                || Math.abs(value.precision() - 1L - value.scale()) > MAX_DIGITS) {
            throw new NumberFormatException(
                    "a number has at most " + MAX_DIGITS + " digits, and an exponent of at most that size");
        }
        int scale = value.scale();
        BigInteger fives = BigInteger.valueOf(5).pow(Math.abs(scale));
        return scale > 0
                ? Fraction.reduce(digits, fives, -scale, Scalar.DOUBLE_DOUBLE_BITS)
                : Fraction.reduce(digits.multiply(fives), BigInteger.ONE, -scale, Scalar.DOUBLE_DOUBLE_BITS);
    }

    /** Reads a signed decimal or fraction, with or without an imaginary unit, or a signed unit alone. */
    private Scalar term() {
        boolean negative = isAt("-");
        skip("+-");
        Scalar value = isAt("ij") ? Scalar.ONE : unsigned();
        if (skip("/")) {
            Scalar denominator = unsigned();
            if (denominator.isZero()) {
                throw refuse("divides by zero");
            }
            value = value.over(denominator);
        }
        value = negative ? value.negate() : value;
        return skip("ij") ? Scalar.complex(Scalar.ZERO, value) : value;
    }

    private Scalar unsigned() {
        int start = position;
        if (digits() + (skip(".") ? digits() : 0) == 0) {
            throw malformed();
        }
        if (skip("eE")) {
            skip("+-");
            if (digits() == 0) {
                throw malformed();
            }
        }
        try {
            return decimal(new BigDecimal(text.substring(start, position)));
        } catch (NumberFormatException e) {
            throw refuse("is out of range: the exponent must lie between -" + MAX_DIGITS + " and " + MAX_DIGITS);
        }
    }

    private int digits() {
        int start = position;
        while (isAt("0123456789")) {
            position++;
        }
        return position - start;
    }

    private boolean endsInUnit() {
        return "ij".indexOf(text.charAt(position - 1)) >= 0;
    }

    private boolean isAt(String characters) {
        return position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
    }

    private boolean skip(String characters) {
        boolean found = isAt(characters);
        if (found) {
            position++;
        }
        return found;
    }

    private NumberFormatException malformed() {
        return refuse("is not a number: write it like 1.6, 1e-8, 12/7 or 3-0.5i");
    }

    private NumberFormatException refuse(String reason) {
        String quoted = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return new NumberFormatException("'" + quoted + "' " + reason);
    }
}
