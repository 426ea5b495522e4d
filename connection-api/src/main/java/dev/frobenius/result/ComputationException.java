package dev.frobenius.result;

/**
 * The question was valid, but no answer of the promised accuracy was found, or the thread was interrupted. The message
 * is one line that gives the reason. After an interruption the thread's interrupt flag is still set.
 */
public final class ComputationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes the exception with the reason for the failure. */
    public ComputationException(String message) {
        super(message);
    }
}
