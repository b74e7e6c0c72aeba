package dev.traindesign.model;

/** Input that is past a size limit. */
public final class InputTooLargeException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    public InputTooLargeException(Fault fault) {
        super(fault);
    }
}
