package dev.traindesign.format.imports;

import dev.traindesign.model.InvalidInputException;

/** Files that could not be imported, with a mapping to edit. */
public final class ImportException extends InvalidInputException {
    private static final long serialVersionUID = 1L;

    private final int faultCount;
    private final transient MappingJson mapping;

    ImportException(InvalidInputException cause, MappingJson mapping) {
        super(cause.faults());
        this.faultCount = cause.faultCount();
        this.mapping = mapping;
    }

    @Override
    public int faultCount() {
        return faultCount;
    }

    /** How each file was understood. */
    public MappingJson mapping() {
        return mapping;
    }
}
