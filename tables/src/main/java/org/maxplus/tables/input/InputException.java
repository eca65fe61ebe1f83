package org.maxplus.tables.input;

/** Input that cannot be used. The message is all that the user sees, so it names the place and the cause. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }
}
