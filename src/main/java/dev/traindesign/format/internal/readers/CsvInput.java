package dev.traindesign.format.internal.readers;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.traindesign.format.internal.text.CsvEscapes;
import dev.traindesign.format.internal.text.EncodedText;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Ids;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Splits text into rows and cells, at whichever separator reveals the headings. */
final class CsvInput {
    static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|');
    private static final int HEAD_BYTES = 1 << 16;
    private static final int HEAD_LINES = 200;
    private static final int LONGEST_HEADINGS = 30;
    private static final int LONGEST_ROW = 1 << 20;

    private CsvInput() {}

    static char separator(EncodedText text, Predicate<String> isHeading) {
        List<String> lines = text.head(HEAD_BYTES)
                .lines()
                .filter(line -> line.chars().anyMatch(Character::isLetter))
                .limit(HEAD_LINES)
                .toList();
        Comparator<Character> byHeadings = Comparator.comparingLong(separator -> lines.stream()
                .filter(line -> line.indexOf(separator) >= 0)
                .flatMap(line -> Arrays.stream(line.split("\\" + separator, -1)))
                .filter(field -> !field.isEmpty() && isHeading.test(field))
                .count());
        return Collections.max(
                SEPARATORS,
                byHeadings.thenComparingLong(separator -> lines.stream()
                        .filter(line -> line.indexOf(separator) >= 0)
                        .count()));
    }

    static void scan(EncodedText text, char separator, SheetCollector sheets, Faults faults) {
        sheets.begin(null);
        int number = 0;
        Widths widths = new Widths();
        try (CsvReader<CsvRecord> reader = reader(text, separator)) {
            for (CsvRecord record : reader) {
                sheets.checkRow(++number);
                for (int column = 0; column < record.getFieldCount(); column++) {
                    sheets.add(number, cell(column, record.getField(column)), record.getFieldCount());
                }
                widths.add(record);
            }
        } catch (CsvParseException e) {
            throw unreadable(e, Place.ofCell(null, number + 1, null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sheets.end(separator == ',');
        if (number == 1 && widths.last > LONGEST_HEADINGS) {
            throw new InvalidInputException(new Fault(
                    Place.ofCell(null, 1, null),
                    null,
                    "The whole file is one line: its line ends were lost on the way.",
                    "Send it unchanged (with curl, --data-binary and not -d)."));
        }
        if (widths.lastIsShort() && !text.endsWithLineEnd()) {
            faults.error(new Fault(
                    Place.ofCell(null, number, null),
                    null,
                    "The file seems cut short: it ends within this row, which has fewer cells than all the others.",
                    "Send the whole file. If it is whole, end its last line."));
        }
    }

    private static CsvReader<CsvRecord> reader(EncodedText text, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .maxBufferSize(2 * LONGEST_ROW)
                .build(
                        CsvRecordHandler.of(handler -> handler.maxFields(SheetCollector.MOST_COLUMNS)
                                .maxFieldSize(LONGEST_ROW)
                                .maxRecordSize(LONGEST_ROW)),
                        text.reader());
    }

    static InputCell cell(int column, String written) {
        // Old DOS programs end a file with Ctrl-Z.
        String field = written.equals("\u001A") ? "" : Ids.trim(written);
        String text = CsvEscapes.unescape(field);
        return new InputCell(column, text.equals(field) ? InputCell.Kind.UNTYPED : InputCell.Kind.TEXT, text);
    }

    private static InvalidInputException unreadable(CsvParseException e, Place place) {
        String cause =
                (e.getMessage() + (e.getCause() == null ? "" : e.getCause().getMessage())).toLowerCase(Locale.ROOT);
        if (cause.contains("exceed") || cause.contains("insufficient") || cause.contains("maximum")) {
            return new InputTooLargeException(
                    new Fault(
                            place,
                            null,
                            String.format(
                                    Locale.ROOT,
                                    "The row has more than %,d cells or %,d characters.",
                                    SheetCollector.MOST_COLUMNS,
                                    LONGEST_ROW),
                            "Check that the row's quotes are closed, and that the file kept its line ends (with curl, --data-binary and not -d)."));
        }
        return new InvalidInputException(new Fault(
                place,
                null,
                "A quote in this row is not closed, or text follows its closing quote.",
                "Close the quote, double each quote within a text, or check whether the file was cut short."));
    }

    /** Spreadsheets pad all rows to one width, which gives away a file that was cut off in its last figure. */
    private static final class Widths {
        private int narrowest = Integer.MAX_VALUE;
        private int widest;
        private int last;
        private boolean endsInDigit;

        void add(CsvRecord record) {
            if (last > 1) {
                narrowest = Math.min(narrowest, last);
                widest = Math.max(widest, last);
            }
            last = record.getFieldCount();
            String field = last == 0 ? "" : record.getField(last - 1);
            endsInDigit = !field.isEmpty() && "0123456789.,".indexOf(field.charAt(field.length() - 1)) >= 0;
        }

        boolean lastIsShort() {
            return narrowest == widest && last > 1 && last < widest && endsInDigit;
        }
    }
}
