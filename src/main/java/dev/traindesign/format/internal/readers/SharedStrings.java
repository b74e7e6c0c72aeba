package dev.traindesign.format.internal.readers;

import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Place;
import java.util.ArrayList;
import java.util.List;

/** The texts that a workbook's cells refer to by number. They must all be held, so their memory has a limit. */
final class SharedStrings {
    private static final int BYTES_PER_STRING = 48;

    private final List<String> strings = new ArrayList<>();
    private final long mostBytes;
    private long bytes;

    SharedStrings(SizeGuard limits) {
        mostBytes = limits.maxCharacters();
    }

    void add(String text) {
        String kept = InputCell.shortened(text);
        bytes += BYTES_PER_STRING + kept.length();
        if (bytes > mostBytes) {
            throw SizeGuard.tooLarge(Place.WHOLE_INPUT, "The workbook's texts take", mostBytes, "bytes");
        }
        strings.add(kept);
    }

    String get(int index) {
        return strings.get(index);
    }
}
