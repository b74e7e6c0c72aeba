package dev.traindesign.cli;

import dev.traindesign.model.InvalidInputException;

/** A file that cannot be used, with its faults. */
final class BadFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final InvalidInputException faults;

    BadFileException(String file, InvalidInputException faults) {
        super(file + ": " + faults.getMessage(), faults);
        this.file = file;
        this.faults = faults;
    }

    String file() {
        return file;
    }

    InvalidInputException faults() {
        return faults;
    }
}
