package dev.frobenius.engine;

import dev.frobenius.core.spectral.Lanes;
import dev.frobenius.core.spectral.Spectral;
import dev.frobenius.equation.Mode;
import dev.frobenius.equation.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part in a batch. The lanes are only a short cut: a row that meets any trouble there is solved afresh by
 * the engine, which alone decides on refusals and on falling back to another method.
 */
final class BatchWorker {
    private final Engine engine;
    private final Cases cases;
    private final Outcomes outcomes;

    BatchWorker(Engine engine, Cases cases, Outcomes outcomes) {
        this.engine = engine;
        this.cases = cases;
        this.outcomes = outcomes;
    }

    void work(Shares shares) {
        Lanes lanes = new Lanes(shares.length());
        for (int from = shares.next(); from < cases.size(); from = shares.next()) {
            @Nullable Spectral[] started = new Spectral[Math.min(shares.length(), cases.size() - from)];
            for (int i = 0; i < started.length && SpectralModes.serves(engine.method()); i++) {
                started[i] = start(from + i, lanes);
            }
            lanes.run();
            for (int i = 0; i < started.length && !Thread.currentThread().isInterrupted(); i++) {
                Spectral spectral = started[i];
                if (spectral == null || !finish(from + i, spectral)) {
                    alone(from + i);
                }
            }
        }
    }

    private @Nullable Spectral start(int row, Lanes lanes) {
        try {
            Problem problem = cases.problem(row);
            Mode mode = cases.mode(row);
            Spectral spectral = mode instanceof Mode.Labelled
                    ? Spectral.labelled(problem.equation(), Modes.values(problem, mode))
                            .orElse(null)
                    : null;
            return spectral != null && lanes.add(spectral) ? spectral : null;
        } catch (RuntimeException e) {
            return null;
        }
    }

    private boolean finish(int row, Spectral spectral) {
        try {
            if (spectral.solveInDoubles(engine.digits())) {
                outcomes.put(row, spectral.value(), spectral.radius(), spectral.sweeps());
            } else {
                outcomes.put(row, SpectralModes.result(spectral.refined(engine.digits()), spectral.sweeps()));
            }
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }

    private void alone(int row) {
        try {
            outcomes.put(row, engine.eigenvalues(cases.problem(row), cases.mode(row)));
        } catch (RuntimeException e) {
            outcomes.fail(row, e);
        }
    }
}
