package dev.frobenius.result;

/** The question has no meaning, or lies beyond a stated limit. The message is one line, written for the user. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Makes the exception. The message should name the parameter, the value given and what would work. */
    public InvalidInputException(String message) {
        super(message);
    }
}
