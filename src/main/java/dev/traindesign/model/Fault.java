package dev.traindesign.model;

import org.jspecify.annotations.Nullable;

/**
 * Something wrong with the input, or worth a warning.
 *
 * @param value what was found there, or null if it is missing
 * @param message what is wrong, as a sentence
 * @param remedy what to do about it, as a sentence
 */
public record Fault(Place place, @Nullable String value, String message, String remedy) {
    public String describe() {
        return place.describe() + (value == null ? "" : " (\"" + value + "\")") + ": " + message + " " + remedy;
    }
}
