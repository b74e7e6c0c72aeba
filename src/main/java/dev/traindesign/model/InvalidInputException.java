package dev.traindesign.model;

import java.util.List;

/** Input that cannot be used, with every fault found in it. */
public class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LISTED = 100;

    private final transient List<Fault> faults;
    private final int faultCount;

    public InvalidInputException(List<Fault> faults) {
        super(faults.get(0).describe() + (faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : ""));
        this.faults = faults.stream().limit(MOST_LISTED).toList();
        this.faultCount = faults.size();
    }

    public InvalidInputException(Fault fault) {
        this(List.of(fault));
    }

    /** The first hundred faults. */
    public List<Fault> faults() {
        return faults;
    }

    public int faultCount() {
        return faultCount;
    }
}
