package dev.traindesign.format;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats in which instances and solutions are written. */
public enum FileFormat {
    JSON("application/json"),
    CSV("text/csv;charset=UTF-8"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final String mediaType;

    FileFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The format called "json", "csv" or "xlsx", in any case. Any other name is a fault at the given place. */
    public static FileFormat named(String name, Place place) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        new Fault(place, name, "There is no such format.", "Use json, csv or xlsx.")));
    }

    /** The format that a file name's extension stands for. */
    public static Optional<FileFormat> ofFileName(String fileName) {
        return Arrays.stream(values())
                .filter(format -> fileName.toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
                .findFirst();
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
