package dev.frobenius.core.function;

import dev.frobenius.core.precision.Budget;
import dev.frobenius.number.Scalar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The twin of a real {@link Side} in doubles. */
final class DoubleSide {
    private final DoublePiece[] pieces;
    private final double[] lows;
    private final double reach;

    /** Converts a side of an interval that has the given length in x. */
    DoubleSide(Side side, Scalar length, Budget budget) {
        List<Piece> parts = new ArrayList<>();
        for (Piece piece : side.pieces()) {
            piece.times(side.scale()).split(DoublePiece::suits, parts, budget);
        }
        parts.sort(Comparator.comparingDouble(Piece::low));
        pieces = new DoublePiece[parts.size()];
        Arrays.setAll(pieces, i -> new DoublePiece(parts.get(i), length));
        lows = new double[pieces.length];
        Arrays.setAll(lows, i -> pieces[i].low());
        reach = side.reach().times(length).doubleValue();
    }

    /** Returns the largest distance from the end. */
    double reach() {
        return reach;
    }

    /** Stores the function at the distance u + rest from the end, and its derivative by that distance. */
    void evaluate(double u, double rest, double[] out) {
        int found = Arrays.binarySearch(lows, u);
        pieces[Math.max(0, found >= 0 ? found : -found - 2)].evaluate(u, rest, out);
    }
}
