package dev.frobenius.result;

/** Each label is valid alone, but together they name no mode. A grid of labels skips such combinations. */
public final class NoSuchModeException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    /** Makes the exception. The message should give the rule that the labels break. */
    public NoSuchModeException(String message) {
        super(message);
    }
}
