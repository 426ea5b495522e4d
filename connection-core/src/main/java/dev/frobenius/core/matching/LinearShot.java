package dev.frobenius.core.matching;

import dev.frobenius.core.precision.Budget;
import java.util.List;
import java.util.Optional;

/** A {@link Shot} in bare doubles, for a real system that is taken to be linear in its one unknown. It proves nothing. */
public final class LinearShot {
    private final LinearHalf near;
    private final LinearHalf far;
    private final Meeting meeting;

    private LinearShot(LinearHalf near, LinearHalf far, Meeting meeting) {
        this.near = near;
        this.far = far;
        this.meeting = meeting;
    }

    /**
     * Prepares shots for unknowns near x. Returns nothing if doubles have no fast carrier for the system.
     *
     * @param left the views from z = 0 where the unknown is 0 and 1
     * @param right the same from z = 1; with a parity, those from z = 0 again
     */
    public static Optional<LinearShot> near(
            double x, List<Outline> left, List<Outline> right, Parity parity, Meeting meeting, Budget budget) {
        if (!LinearHalf.suit(left.get(0), left.get(1)) || !LinearHalf.suit(right.get(0), right.get(1))) {
            return Optional.empty();
        }
        LinearHalf near = new LinearHalf(left.get(0), left.get(1), budget);
        LinearHalf far = new LinearHalf(right.get(0), right.get(1), budget);
        boolean planned = near.planFromEnd(x, meeting.z())
                && (parity == Parity.NONE
                        ? far.planFromEnd(x, 1 - meeting.z())
                        : far.planFromCentre(x, meeting.z(), parity));
        return planned ? Optional.of(new LinearShot(near, far, meeting)) : Optional.empty();
    }

    /** Returns the number of steps in a shot. */
    public int steps() {
        return near.steps() + far.steps();
    }

    /** Returns the tangent of the {@link Phase}, leaving out terms below the given part of their sum. */
    public double tangent(double x, double negligible) {
        RealCarrier a = near.carry(x, negligible);
        RealCarrier b = far.carry(x, negligible);
        double ax = meeting.coupling() * a.y1 + meeting.drift() * a.y2;
        double ay = meeting.wavenumber() * a.y2;
        double bx = -(meeting.coupling() * b.y1 + meeting.drift() * b.y2);
        double by = meeting.wavenumber() * b.y2;
        return (ay * bx + ax * by) / (ax * bx - ay * by);
    }
}
