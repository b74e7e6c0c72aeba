package dev.traindesign.format.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the known name that a mistyped one stands for. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 60;

    private Spelling() {}

    /** What to do about an unknown name: the known ones, with the nearest first if it could have been meant. */
    public static String remedy(String unknown, Collection<String> known) {
        return nearest(unknown, known)
                .map(name ->
                        resembles(unknown, name) ? "Did you mean \"" + name + "\"? Known here: " : "Use one of these: ")
                .map(opening -> opening + String.join(", ", known) + ".")
                .orElse("Remove it.");
    }

    /** The known name that takes the fewest edits; one that holds the unknown name, or is held by it, comes first. */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        String typed = comparable(unknown);
        return known.stream().min(Comparator.comparingDouble(name -> distance(typed, name.toLowerCase(Locale.ROOT))));
    }

    /** Whether a slip of the hand or two would turn the name into the unknown one. */
    public static boolean isMistyped(String unknown, String name) {
        return LevenshteinDistance.getDefaultInstance().apply(comparable(unknown), comparable(name))
                <= name.length() / 5;
    }

    private static boolean resembles(String unknown, String name) {
        String typed = comparable(unknown);
        return 2 * distance(typed, name.toLowerCase(Locale.ROOT)) <= Math.max(typed.length(), name.length());
    }

    private static String comparable(String unknown) {
        return unknown.substring(0, Math.min(unknown.length(), LONGEST_COMPARED))
                .toLowerCase(Locale.ROOT);
    }

    private static double distance(String typed, String name) {
        int edits = LevenshteinDistance.getDefaultInstance().apply(typed, name);
        boolean contained =
                Math.min(typed.length(), name.length()) >= 4 && (name.contains(typed) || typed.contains(name));
        return contained ? edits / 10.0 : edits;
    }
}
