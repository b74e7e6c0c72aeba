package dev.traindesign.cli.internal.io;

import dev.traindesign.model.InvalidInputException;

/** A file that cannot be used, with its faults. */
public final class BadFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final InvalidInputException faults;

    public BadFileException(String file, InvalidInputException faults) {
        super(file + ": " + faults.getMessage(), faults);
        this.file = file;
        this.faults = faults;
    }

    public String file() {
        return file;
    }

    public InvalidInputException faults() {
        return faults;
    }
}
