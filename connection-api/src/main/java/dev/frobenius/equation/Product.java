package dev.frobenius.equation;

import dev.frobenius.number.Scalar;
import java.util.ArrayList;
import java.util.List;

/** One term of a {@link Formula}: the factors above the line over those below it. */
record Product(List<Linear> above, List<Linear> below, boolean firstRowOnly) {
    Product times(Product other) {
        return new Product(joined(above, other.above), joined(below, other.below), firstRowOnly || other.firstRowOnly);
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    /** Returns the term in the rows from {@code from} up to {@code to}. {@link DoubleProduct} is the primitive twin. */
    Scalar[] rows(Values parameters, int bits, int from, int to) {
        Scalar[] values = multiplied(above, parameters, bits, from, to);
        Scalar[] divisors = multiplied(below, parameters, bits, from, to);
        for (int i = 0; i < values.length; i++) {
            boolean vanishes = values[i].isZero() || (firstRowOnly && from + i > 0);
            values[i] = vanishes ? Scalar.ZERO : rounded(values[i], bits).over(divisors[i]);
        }
        return values;
    }

    private static Scalar[] multiplied(List<Linear> factors, Values parameters, int bits, int from, int to) {
        Scalar fixed = Scalar.ONE;
        List<Scalar> offsets = new ArrayList<>();
        List<Long> slopes = new ArrayList<>();
        for (Linear factor : factors) {
            Scalar offset = factor.offset(parameters);
            if (factor.slope() == 0) {
                fixed = fixed.times(rounded(offset, bits));
            } else {
                // An offset that the row number can cancel must not be rounded first.
                boolean cancels = offset.signum() == -Long.signum(factor.slope());
                offsets.add(cancels ? offset : rounded(offset, bits));
                slopes.add(factor.slope());
            }
        }
        Scalar[] products = new Scalar[to - from];
        for (int k = from; k < to; k++) {
            Scalar product = fixed;
            for (int i = 0; i < offsets.size(); i++) {
                product = product.times(rounded(offsets.get(i).plus(slopes.get(i) * k), bits));
            }
            products[k - from] = product;
        }
        return products;
    }

    /** Rounds an exact number. Doubles are left to the twin. */
    private static Scalar rounded(Scalar value, int bits) {
        return value.isExact() ? value.round(Math.max(bits, Scalar.DOUBLE_DOUBLE_BITS)) : value;
    }
}
