package dev.traindesign.format.internal.readers;

import org.jspecify.annotations.Nullable;

/** Takes the sheets of a file. */
public interface SheetSink {
    /** Where a CSV file's rows go. */
    RowSink csv(char separator);

    /** Where a workbook's next sheet goes, or null if it need not be read. */
    @Nullable
    RowSink sheet(String name);

    /** Whether a text is a known heading: a CSV file's separator is the one that reveals the most. */
    boolean isHeading(String text);
}
