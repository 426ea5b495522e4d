package dev.frobenius.equation;

import dev.frobenius.number.Scalar;
import java.util.LinkedHashMap;
import java.util.Map;

/** The factor slope · k + constant + Σ weight · parameter of a {@link Formula}, where k is the row number. */
record Linear(long slope, long constant, Map<Parameter, Long> weights) {
    Linear plus(Linear other) {
        Map<Parameter, Long> sum = new LinkedHashMap<>(weights);
        for (Map.Entry<Parameter, Long> entry : other.weights.entrySet()) {
            sum.put(entry.getKey(), Math.addExact(sum.getOrDefault(entry.getKey(), 0L), entry.getValue()));
        }
        return new Linear(Math.addExact(slope, other.slope), Math.addExact(constant, other.constant), sum);
    }

    Linear times(long factor) {
        Map<Parameter, Long> scaled = new LinkedHashMap<>();
        for (Map.Entry<Parameter, Long> entry : weights.entrySet()) {
            scaled.put(entry.getKey(), Math.multiplyExact(entry.getValue(), factor));
        }
        return new Linear(Math.multiplyExact(slope, factor), Math.multiplyExact(constant, factor), scaled);
    }

    /** Returns the exact value in row 0. */
    Scalar offset(Values parameters) {
        Scalar offset = Scalar.of(constant);
        for (Map.Entry<Parameter, Long> entry : weights.entrySet()) {
            offset = offset.plus(parameters.get(entry.getKey()).exact().times(entry.getValue()));
        }
        return offset;
    }
}
