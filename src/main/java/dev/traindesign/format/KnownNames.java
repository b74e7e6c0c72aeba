package dev.traindesign.format;

import dev.traindesign.format.internal.text.Spelling;
import java.util.Collection;
import java.util.Optional;

/** Helps with a mistyped field, parameter or heading. */
public final class KnownNames {
    private KnownNames() {}

    /** What to do about an unknown name: the known ones, with the nearest first if it could have been meant. */
    public static String remedy(String unknown, Collection<String> known) {
        return Spelling.remedy(unknown, known);
    }

    /** The known name that takes the fewest edits; one that holds the unknown name, or is held by it, comes first. */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        return Spelling.nearest(unknown, known);
    }
}
