package dev.traindesign.format.internal.readers;

import dev.traindesign.format.internal.text.EncodedText;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Ids;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Tells a workbook from CSV by its first bytes, and reads its cells. */
public final class SpreadsheetInput {
    private static final int GLANCE_BYTES = 512;
    private static final Pattern FILE_NAME = Pattern.compile("(?i)[^\\p{Cntrl};,|]+\\.(csv|json|xlsx?|ods)");

    private SpreadsheetInput() {}

    /** Known headings and titles show a CSV file's separator, and which sheets are worth reading. */
    public static List<InputSheet> read(byte[] bytes, SizeGuard limits, Predicate<String> isHeading, Faults faults) {
        SheetCollector sheets = new SheetCollector(limits, isHeading);
        FileMagic magic = FileMagic.valueOf(Arrays.copyOf(bytes, GLANCE_BYTES));
        if (magic == FileMagic.OLE2 || magic == FileMagic.OOXML) {
            scanWorkbook(bytes, magic == FileMagic.OOXML, limits, sheets);
        } else {
            checkIsText(bytes);
            EncodedText text = EncodedText.decode(bytes, faults);
            CsvInput.scan(text, CsvInput.separator(text, isHeading), sheets, faults);
        }
        return sheets.sheets();
    }

    private static void scanWorkbook(byte[] bytes, boolean zipped, SizeGuard limits, SheetCollector sheets) {
        try {
            if (!zipped) {
                XlsInput.scan(bytes, limits, sheets);
                return;
            }
            try (ZipPackage parts = new ZipPackage(bytes, limits)) {
                if (parts.has(OdsInput.CONTENT)) {
                    OdsInput.scan(parts, sheets);
                } else {
                    XlsxInput.scan(parts, limits, sheets);
                }
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException | StackOverflowError e) {
            // Damage shows as almost any exception in the libraries, and none of their messages helps a planner.
            InvalidInputException damaged = new InvalidInputException(
                    new Fault(
                            Place.WHOLE_INPUT,
                            null,
                            "The workbook is damaged or cut short.",
                            "Save it again from a spreadsheet program, and send it unchanged (with curl, --data-binary and not -d)."));
            damaged.initCause(e);
            throw damaged;
        }
    }

    private static void checkIsText(byte[] bytes) {
        String head = Ids.trim(EncodedText.glance(bytes).head(GLANCE_BYTES));
        if (head.isEmpty() && bytes.length < GLANCE_BYTES) {
            throw new InvalidInputException(new Fault(
                    Place.WHOLE_INPUT,
                    null,
                    "The input is empty.",
                    "Send an instance as JSON, CSV or a workbook (with curl, --data-binary @file)."));
        }
        if (bytes.length < GLANCE_BYTES && FILE_NAME.matcher(head).matches()) {
            throw new InvalidInputException(new Fault(
                    Place.WHOLE_INPUT,
                    head,
                    "This is a file's name, not its content.",
                    "Send the file itself (with curl, put @ before its name: --data-binary @file)."));
        }
        if (head.startsWith("%PDF")) {
            throw unsupported("a PDF document");
        }
        if (head.startsWith("<")) {
            throw unsupported("XML or a web page");
        }
        if (head.startsWith("```")) {
            throw new InvalidInputException(new Fault(
                    Place.ofCell(null, 1, null),
                    "```",
                    "The file begins with a Markdown code fence.",
                    "Remove that line and the one that closes it."));
        }
        if (EncodedText.startsWith(bytes, 0, new byte[] {0x1F, (byte) 0x8B})) {
            throw unsupported("a gzip archive");
        }
        if (head.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() * 20 > head.length()) {
            throw unsupported("neither text nor a workbook");
        }
    }

    static InvalidInputException unsupported(String what) {
        return new InvalidInputException(new Fault(
                Place.WHOLE_INPUT,
                null,
                "The file is " + what + ".",
                "Send the instance as JSON, CSV, .xlsx, .xls or .ods."));
    }
}
