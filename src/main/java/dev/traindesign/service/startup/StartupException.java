package dev.traindesign.service.startup;

/** The service cannot start as it is set up. */
public final class StartupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String remedy;

    public StartupException(String message, String remedy) {
        super(message);
        this.remedy = remedy;
    }

    public String remedy() {
        return remedy;
    }
}
