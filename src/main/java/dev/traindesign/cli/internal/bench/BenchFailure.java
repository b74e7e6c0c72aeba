package dev.traindesign.cli.internal.bench;

/** A run that gave no plan, or one that cannot be trusted. */
final class BenchFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BenchFailure(String message) {
        super(message);
    }
}
