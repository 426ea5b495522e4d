package dev.frobenius.cli.syntax;

import dev.frobenius.number.Scalar;
import dev.frobenius.result.InvalidInputException;
import java.math.BigDecimal;

/**
 * Reads numbers as people type and paste them, exactly.
 *
 * <pre>
 * number  = terms | "(" terms with an imaginary one ")"
 * terms   = [sign] term [sign term]                one real and one imaginary at most
 * term    = ratio [["*"] unit] | unit ["*" ratio]
 * ratio   = decimal ["/" decimal]
 * decimal = digits with at most one point [("e" | "d" | "*^") [sign] digits]
 * unit    = "i" | "j" | "im"                       letters in either case
 * </pre>
 *
 * Spaces may stand between these parts, but not inside a decimal.
 */
public final class Numbers {
    /** Room for two fractions with more digits than can be asked for. Longer text would be slow to convert. */
    private static final int LONGEST = 12_000;

    /** The API's limit on small numbers, which also keeps a power of ten cheap. */
    private static final int MAX_EXPONENT = 5000;

    private static final int FULL_WIDTH_OFFSET = '０' - '0';
    private static final char END = '\uffff';

    private record Term(String text, Scalar number, boolean imaginary) {}

    private final String text;
    private int position;

    private Numbers(String text) {
        this.text = text;
    }

    /**
     * Reads a number.
     *
     * @throws InvalidInputException if it is none; the message goes on from the text, as in "is not a number"
     */
    public static Value parse(String typed) {
        if (typed.length() > LONGEST) {
            throw new InvalidInputException("is too long: a number has at most " + LONGEST + " characters");
        }
        return new Numbers(plain(typed)).number();
    }

    /** Returns whether {@link #parse} accepts the text. */
    public static boolean isNumber(String typed) {
        try {
            parse(typed);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** Returns whether the text is a decimal that JSON and spreadsheets both take for a number. */
    public static boolean isDecimal(String text) {
        Numbers reader = new Numbers(text);
        reader.take('-');
        String whole = reader.digits();
        if (whole.isEmpty() || (whole.length() > 1 && whole.charAt(0) == '0')) {
            return false;
        }
        if (reader.take('.') && reader.digits().isEmpty()) {
            return false;
        }
        if (reader.take('e') || reader.take('E')) {
            reader.sign();
            return !reader.digits().isEmpty() && reader.position == text.length();
        }
        return reader.position == text.length();
    }

    /**
     * Maps typographic signs, spaces and full-width forms to ASCII, and letters to lower case. Unicode's own
     * normalisation will not do: it turns 10² into 102.
     */
    static String plain(String typed) {
        char[] letters = typed.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char c = letters[i] >= '！' && letters[i] <= '～' ? (char) (letters[i] - FULL_WIDTH_OFFSET) : letters[i];
            if (c >= 'A' && c <= 'Z') {
                c = Character.toLowerCase(c);
            } else if (c == '−' || (c >= '\u2010' && c <= '\u2013')) {
                c = '-';
            } else if (c == '\t' || Character.isSpaceChar(c)) {
                c = ' ';
            }
            letters[i] = c;
        }
        return new String(letters).strip();
    }

    private Value number() {
        boolean bracketed = takeSpaced('(');
        Term first = term(sign());
        Value value = new Value(first.text, first.number);
        boolean complex = first.imaginary;
        if (peek() == '+' || peek() == '-') {
            Term second = term(sign());
            if (second.imaginary == first.imaginary) {
                throw malformed();
            }
            Term real = first.imaginary ? second : first;
            Term imaginary = first.imaginary ? first : second;
            String joint = imaginary.text.startsWith("-") ? "" : "+";
            value = new Value(real.text + joint + imaginary.text, real.number.plus(imaginary.number));
            complex = true;
        }
        if ((bracketed && !take(')')) || position < text.length()) {
            throw malformed();
        }
        if (bracketed && !complex) {
            throw new InvalidInputException("is ambiguous, as brackets can mean a negative number: leave them out");
        }
        return value;
    }

    private String sign() {
        if (take('-')) {
            return "-";
        }
        take('+');
        return "";
    }

    private Term term(String sign) {
        skipSpaces();
        boolean imaginary = unit();
        Value size = imaginary && !takeSpaced('*') ? Value.of(1) : ratio();
        if (!imaginary) {
            boolean times = takeSpaced('*');
            imaginary = unit();
            if (times && !imaginary) {
                throw malformed();
            }
        }
        skipSpaces();
        Scalar number = sign.isEmpty() ? size.number() : size.number().negate();
        return imaginary
                ? new Term(sign + size.text() + "i", Scalar.complex(Scalar.ZERO, number), true)
                : new Term(sign + size.text(), number, false);
    }

    private boolean unit() {
        if (take('i')) {
            take('m');
            return true;
        }
        return take('j');
    }

    private Value ratio() {
        Value numerator = decimal();
        if (!takeSpaced('/')) {
            return numerator;
        }
        Value denominator = decimal();
        if (denominator.number().isZero()) {
            throw new InvalidInputException("divides by zero");
        }
        return new Value(
                numerator.text() + "/" + denominator.text(), numerator.number().over(denominator.number()));
    }

    private Value decimal() {
        String whole = digits();
        String fraction = take('.') ? digits() : "";
        if (whole.isEmpty() && fraction.isEmpty()) {
            throw malformed();
        }
        String spelled = withoutLeadingZeros(whole) + (fraction.isEmpty() ? "" : "." + fraction) + exponent();
        BigDecimal decimal = new BigDecimal(spelled);
        if (decimal.signum() != 0 && Math.abs(decimal.precision() - decimal.scale() - 1) > MAX_EXPONENT) {
            throw outOfRange();
        }
        return new Value(spelled, decimal.signum() == 0 ? Scalar.ZERO : Scalar.of(decimal));
    }

    private String exponent() {
        if (text.startsWith("*^", position)) {
            position += 2;
        } else if (!take('e') && !take('d')) {
            return "";
        }
        String sign = peek() == '+' || peek() == '-' ? String.valueOf(text.charAt(position++)) : "";
        String digits = digits();
        if (digits.isEmpty()) {
            throw malformed();
        }
        if (withoutLeadingZeros(digits).length() > Integer.toString(LONGEST).length()) {
            throw outOfRange();
        }
        return "e" + sign + digits;
    }

    private String digits() {
        int start = position;
        while (peek() >= '0' && peek() <= '9') {
            position++;
        }
        return text.substring(start, position);
    }

    private static String withoutLeadingZeros(String digits) {
        int start = 0;
        while (start < digits.length() && digits.charAt(start) == '0') {
            start++;
        }
        return start == digits.length() ? "0" : digits.substring(start);
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : END;
    }

    private boolean take(char expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private boolean takeSpaced(char expected) {
        skipSpaces();
        boolean found = take(expected);
        skipSpaces();
        return found;
    }

    private void skipSpaces() {
        while (peek() == ' ') {
            position++;
        }
    }

    private static InvalidInputException malformed() {
        return new InvalidInputException(
                "is not a number: write a decimal (1.6, 1e-8), a fraction (12/7) or a complex number (3-0.5i)");
    }

    private static InvalidInputException outOfRange() {
        return new InvalidInputException("is beyond the limit on any number: the exponent must lie between -"
                + MAX_EXPONENT + " and " + MAX_EXPONENT);
    }
}
