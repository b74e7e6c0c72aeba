package dev.traindesign.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One table as RFC 4180 has it, with commas and a row of headings: what statistics programs read. */
public final class PlainCsv {
    /** A spreadsheet that splits at semicolons must not find a formula in the middle of a text. */
    private static final QuoteStrategy QUOTE_OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(";") || value.contains("\t");
        }
    };

    private PlainCsv() {}

    /** A cell is a number, null, or something whose text stays text in a spreadsheet. */
    public static byte[] write(List<String> headings, List<? extends List<? extends @Nullable Object>> rows) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv =
                CsvWriter.builder().quoteStrategy(QUOTE_OTHER_SEPARATORS).build(text)) {
            csv.writeRecord(headings);
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(PlainCsv::field).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Excel needs the byte-order mark to read UTF-8. Plain ASCII goes without, for simpler readers.
        String content = text.toString();
        return (content.chars().allMatch(c -> c < 128) ? content : "\uFEFF" + content).getBytes(StandardCharsets.UTF_8);
    }

    private static String field(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return OutputTable.decimal(number).toPlainString();
        }
        return cell == null ? "" : CsvEscapes.escape(cell.toString());
    }
}
