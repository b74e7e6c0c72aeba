package dev.traindesign.format.internal.writers;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.traindesign.format.internal.text.CsvEscapes;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes tables as CSV. */
public final class CsvOutput {
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9][0-9]{0,2}\\.[0-9]{3}");

    /** A spreadsheet that splits at another separator must not find a formula in the middle of a text. */
    private static final QuoteStrategy QUOTE_SEPARATORS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.contains(",") || value.contains(";") || value.contains("\t");
        }
    };

    private CsvOutput() {}

    /** As the competition's CSV has them: one under another, each under its title, with semicolons. */
    public static byte[] write(List<OutputTable> tables) {
        int width =
                tables.stream().mapToInt(table -> table.headings().size()).max().orElse(1);
        List<List<? extends @Nullable Object>> rows = new ArrayList<>();
        for (OutputTable table : tables) {
            if (!rows.isEmpty()) {
                rows.add(List.of());
            }
            rows.add(List.of(table.title()));
            rows.add(table.headings());
            rows.addAll(table.rows());
            if (!table.totals().isEmpty()) {
                rows.add(table.totals());
            }
        }
        return bytes(';', rows.stream().map(row -> padded(row, width)));
    }

    /** One table as RFC 4180 has it. */
    public static byte[] plain(List<String> headings, List<? extends List<? extends @Nullable Object>> rows) {
        return bytes(
                ',',
                Stream.concat(
                        Stream.of(headings),
                        rows.stream()
                                .map(row -> row.stream().map(CsvOutput::field).toList())));
    }

    private static byte[] bytes(char separator, Stream<List<String>> records) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .quoteStrategy(QUOTE_SEPARATORS)
                .build(text)) {
            records.forEach(csv::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Excel needs the byte-order mark to read UTF-8. Plain ASCII goes without, for simpler readers.
        String content = text.toString();
        return (content.chars().allMatch(c -> c < 128) ? content : "\uFEFF" + content).getBytes(StandardCharsets.UTF_8);
    }

    private static List<String> padded(List<? extends @Nullable Object> cells, int width) {
        return IntStream.range(0, Math.max(width, cells.size()))
                .mapToObj(i -> i < cells.size() ? unambiguousField(cells.get(i)) : "")
                .toList();
    }

    /** In much of the world 1.234 is over a thousand. 1.2340 is not. */
    private static String unambiguousField(@Nullable Object cell) {
        String field = field(cell);
        return cell instanceof Number && LIKE_THOUSANDS.matcher(field).matches() ? field + "0" : field;
    }

    private static String field(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return OutputTable.decimal(number).toPlainString();
        }
        return cell == null ? "" : CsvEscapes.escape(cell.toString());
    }
}
