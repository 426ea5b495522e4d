package dev.frobenius.core.spectrum;

import dev.frobenius.core.matching.Meeting;
import dev.frobenius.core.matching.Parity;
import dev.frobenius.core.matching.Phase;
import dev.frobenius.core.matching.Shot;
import dev.frobenius.number.Scalar;
import java.util.List;

/** The condition that one interval's solution has a given number of zeros. */
final class Condition {
    private final Family family;
    private final int index;
    private final int zeros;
    private final Parity parity;
    private Meeting meeting;
    private int evaluations;

    Condition(Family family, int index, int zeros, Parity parity, Meeting meeting) {
        this.family = family;
        this.index = index;
        this.zeros = zeros;
        this.parity = parity;
        this.meeting = meeting;
    }

    Phase phase(List<Scalar> x, int bits) {
        evaluations++;
        return new Shot(family.system(index, x, bits), parity, meeting.z(), bits, true, family.budget())
                .phase(meeting, zeros);
    }

    /** Moves the meeting to where it is best for x. Signs of earlier phases stay valid, but not their values. */
    void meetAgain(List<Scalar> x, int bits) {
        evaluations++;
        meeting = Meeting.best(family.system(index, x, bits), parity, bits, family.budget());
    }

    int evaluations() {
        return evaluations;
    }
}
