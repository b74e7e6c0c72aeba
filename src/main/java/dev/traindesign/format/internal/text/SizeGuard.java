package dev.traindesign.format.internal.text;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Place;
import java.util.Locale;
import java.util.function.Supplier;

/** Holds an input to its limits while it is read. */
public record SizeGuard(
        long maxBytes, int maxStations, int maxLinks, int maxCrewSegments, int maxBlocks, long maxInflatedBytes) {
    /** Refuses an input of this many bytes if it is too large. */
    public void checkBytes(long bytes) {
        if (bytes > maxBytes) {
            throw tooLarge(Place.WHOLE_INPUT, "The input has", maxBytes, "bytes");
        }
    }

    /** Refuses a list that is too long. It is named as in an instance's JSON; other lists have no limit of their own. */
    public void checkCount(String list, int count, Supplier<Place> place) {
        int most = switch (list) {
            case "stations" -> maxStations;
            case "links" -> maxLinks;
            case "crewSegments" -> maxCrewSegments;
            case "blocks" -> maxBlocks;
            default -> Integer.MAX_VALUE;
        };
        if (count > most) {
            throw tooLarge(place.get(), "There are", most, list.equals("crewSegments") ? "crew segments" : list);
        }
    }

    /** The most JSON values or filled cells: room for the largest instance, and a bound on the memory to hold them. */
    public long maxValues() {
        return Math.max(2_000_000, 10L * ((long) maxStations + maxLinks + maxCrewSegments + maxBlocks));
    }

    /** The most stops on all of a plan's routes. Repairing one takes several times the memory that reading it does. */
    public long maxStops() {
        return maxValues() / 2;
    }

    /** The most text that is held while a workbook is read. */
    public long maxCharacters() {
        return Math.max(maxBytes, maxInflatedBytes / 3);
    }

    /** Past a limit that no setting raises, because no real input comes near it. */
    public static InputTooLargeException pastFixedLimit(Place place, String subject, long most, String unit) {
        return new InputTooLargeException(new Fault(
                place,
                null,
                String.format(Locale.ROOT, "%s more than %,d %s.", subject, most, unit),
                "No valid input needs that many: check that this is the right file."));
    }

    public static InputTooLargeException tooLarge(Place place, String subject, long most, String unit) {
        return new InputTooLargeException(new Fault(
                place,
                null,
                String.format(Locale.ROOT, "%s more than %,d %s, which is the limit.", subject, most, unit),
                "Send less, or ask the service's operator to raise its input limits."));
    }
}
