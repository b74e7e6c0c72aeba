package dev.traindesign.format;

import dev.traindesign.format.internal.writers.CsvOutput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One table as RFC 4180 has it, with commas and a row of headings: what statistics programs read. */
public final class PlainCsv {
    private PlainCsv() {}

    /** A cell is a number, null, or something whose text stays text in a spreadsheet. */
    public static byte[] write(List<String> headings, List<? extends List<? extends @Nullable Object>> rows) {
        return CsvOutput.plain(headings, rows);
    }
}
