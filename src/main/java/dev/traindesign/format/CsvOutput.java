package dev.traindesign.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes tables as the competition's CSV has them: one under another, each under its title, with semicolons. */
final class CsvOutput {
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9][0-9]{0,2}\\.[0-9]{3}");

    /** A spreadsheet that splits at commas must not find a formula in the middle of a text. */
    private static final QuoteStrategy QUOTE_OTHER_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(",") || value.contains("\t");
        }
    };

    private CsvOutput() {}

    static byte[] write(List<OutputTable> tables) {
        int width =
                tables.stream().mapToInt(table -> table.headings().size()).max().orElse(1);
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(';')
                .quoteStrategy(QUOTE_OTHER_SEPARATORS)
                .build(text)) {
            for (int i = 0; i < tables.size(); i++) {
                OutputTable table = tables.get(i);
                if (i > 0) {
                    csv.writeRecord(fields(List.of(), width));
                }
                csv.writeRecord(fields(List.of(table.title()), width));
                csv.writeRecord(fields(table.headings(), width));
                table.rows().forEach(row -> csv.writeRecord(fields(row, width)));
                if (!table.totals().isEmpty()) {
                    csv.writeRecord(fields(table.totals(), width));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Excel needs the byte-order mark to read UTF-8. Plain ASCII goes without, for simpler readers.
        String content = text.toString();
        return (content.chars().allMatch(c -> c < 128) ? content : "\uFEFF" + content).getBytes(StandardCharsets.UTF_8);
    }

    private static List<String> fields(List<? extends @Nullable Object> cells, int width) {
        return IntStream.range(0, Math.max(width, cells.size()))
                .mapToObj(i -> field(i < cells.size() ? cells.get(i) : null))
                .toList();
    }

    private static String field(@Nullable Object cell) {
        if (cell instanceof Number number) {
            String numeral = OutputTable.decimal(number).toPlainString();
            // In much of the world 1.234 is over a thousand. 1.2340 is not.
            return LIKE_THOUSANDS.matcher(numeral).matches() ? numeral + "0" : numeral;
        }
        return cell == null ? "" : CsvEscapes.escape(cell.toString());
    }
}
