package dev.traindesign.format.internal.readers;

import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Streams the cells of an Excel 97-2003 workbook, record by record. */
final class XlsInput {
    private static final int MOST_STYLES = 1 << 16;
    private static final int RESULT_OFFSET = 6;

    private final RecordInputStream in;
    private final SheetCollector collector;
    private final SharedStrings strings;
    private final Formulas formulas;
    private final List<BoundSheetRecord> sheets = new ArrayList<>();
    private final Map<Integer, String> patterns = new HashMap<>();
    private final List<CellFormat> styles = new ArrayList<>();

    /** A formula whose result is the text in the next string record. */
    private @Nullable FormulaRecord awaitingText;

    private final boolean calculated;

    private XlsInput(
            RecordInputStream in,
            SheetCollector collector,
            SharedStrings strings,
            Formulas formulas,
            boolean calculated) {
        this.calculated = calculated;
        this.in = in;
        this.collector = collector;
        this.strings = strings;
        this.formulas = formulas;
    }

    static void scan(byte[] bytes, SizeGuard limits, SheetCollector collector) throws IOException {
        checkHeader(bytes);
        try (POIFSFileSystem files = new POIFSFileSystem(new ByteArrayInputStream(bytes));
                InputStream stream = open(files.getRoot())) {
            new XlsInput(
                            new RecordInputStream(stream),
                            collector,
                            new SharedStrings(limits),
                            new Formulas(() -> new HSSFWorkbook(new ByteArrayInputStream(bytes)), bytes.length),
                            hasSavedResults(files.getRoot()))
                    .workbook();
        }
    }

    /** One result other than zero or an empty text shows that the program that saved the workbook can calculate. */
    private static boolean hasSavedResults(DirectoryNode root) throws IOException {
        try (InputStream stream = open(root)) {
            RecordInputStream in = new RecordInputStream(stream);
            while (in.hasNextRecord()) {
                in.nextRecord();
                if (in.getSid() == FilePassRecord.sid) {
                    throw encrypted();
                }
                byte[] record = in.readRemainder();
                if (in.getSid() == FormulaRecord.sid
                        && isResult(ByteBuffer.wrap(record).getLong(RESULT_OFFSET))) {
                    return true;
                }
            }
            return false;
        }
    }

    private static boolean isResult(long saved) {
        boolean emptyText = saved >>> 56 == 3 && (saved & 0xFFFF) == 0xFFFF;
        return saved != 0 && !emptyText;
    }

    /** POI sets aside as much memory as the header's count of allocation tables implies. */
    private static void checkHeader(byte[] bytes) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long sector = 1L << header.getShort(0x1E);
        long covered = sector * sector / Integer.BYTES;
        if ((sector != 512 && sector != 4096)
                || Integer.toUnsignedLong(header.getInt(0x2C)) > bytes.length / covered + 2) {
            throw new IOException("the header claims more than the file holds");
        }
    }

    private static InputStream open(DirectoryNode root) throws IOException {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw encrypted();
        }
        if (!root.hasEntryCaseInsensitive("Workbook")) {
            throw SpreadsheetInput.unsupported("an Office file, but no workbook of Excel 97 or later");
        }
        return root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"));
    }

    private static InvalidInputException encrypted() {
        return new InvalidInputException(
                new Fault(Place.WHOLE_INPUT, null, "The workbook is protected by a password.", "Save it without one."));
    }

    private void workbook() {
        part(this::global);
        for (BoundSheetRecord sheet : BoundSheetRecord.orderByBofPosition(sheets)) {
            collector.begin(sheet.getSheetname());
            part(() -> {
                if (collector.wantsMore()) {
                    cell(sheet.getSheetname());
                }
            });
            collector.end(false);
        }
    }

    /** Visits the records from a beginning to its end, and skips the parts within, which are charts. */
    private void part(Runnable visit) {
        int depth = 0;
        do {
            if (!in.hasNextRecord()) {
                throw new IllegalStateException("the workbook ends within a sheet");
            }
            in.nextRecord();
            if (in.getSid() == BOFRecord.sid) {
                depth++;
            } else if (in.getSid() == EOFRecord.sid) {
                depth--;
            } else if (depth == 1) {
                visit.run();
            }
            in.readRemainder();
        } while (depth > 0);
    }

    private void global() {
        if (sheets.size() > MOST_STYLES || styles.size() > MOST_STYLES) {
            throw SizeGuard.pastFixedLimit(Place.WHOLE_INPUT, "The workbook has", MOST_STYLES, "sheets or styles");
        }
        switch (in.getSid()) {
            case FilePassRecord.sid -> throw encrypted();
            case BoundSheetRecord.sid -> sheets.add(new BoundSheetRecord(in));
            case FormatRecord.sid -> {
                FormatRecord format = new FormatRecord(in);
                patterns.put(format.getIndexCode(), format.getFormatString());
            }
            case ExtendedFormatRecord.sid -> {
                int index = new ExtendedFormatRecord(in).getFormatIndex();
                styles.add(CellFormat.of(index, patterns.get(index)));
            }
            case SSTRecord.sid -> {
                in.readInt();
                for (int left = in.readInt(); left > 0; left--) {
                    strings.add(new UnicodeString(in).getString());
                }
            }
            default -> {}
        }
    }

    private void cell(String sheet) {
        switch (in.getSid()) {
            case NumberRecord.sid -> {
                NumberRecord cell = new NumberRecord(in);
                collector.add(cell.getRow() + 1, number(cell.getColumn(), cell.getValue(), cell.getXFIndex()));
            }
            case RKRecord.sid -> {
                RKRecord cell = new RKRecord(in);
                collector.add(cell.getRow() + 1, number(cell.getColumn(), cell.getRKNumber(), cell.getXFIndex()));
            }
            case MulRKRecord.sid -> {
                MulRKRecord cells = new MulRKRecord(in);
                for (int i = 0; i < cells.getNumColumns(); i++) {
                    collector.add(
                            cells.getRow() + 1,
                            number(cells.getFirstColumn() + i, cells.getRKNumberAt(i), cells.getXFAt(i)));
                }
            }
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(in);
                collector.add(cell.getRow() + 1, text(cell.getColumn(), strings.get(cell.getSSTIndex())));
            }
            case LabelRecord.sid -> {
                LabelRecord cell = new LabelRecord(in);
                collector.add(cell.getRow() + 1, text(cell.getColumn(), cell.getValue()));
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(in);
                collector.add(
                        cell.getRow() + 1,
                        cell.isBoolean()
                                ? truth(cell.getColumn(), cell.getBooleanValue())
                                : error(cell.getColumn(), cell.getErrorValue()));
            }
            case MergeCellsRecord.sid -> {
                MergeCellsRecord merged = new MergeCellsRecord(in);
                for (int i = 0; i < merged.getNumAreas(); i++) {
                    CellRangeAddress range = merged.getAreaAt(i);
                    collector.merge(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn());
                }
            }
            case FormulaRecord.sid -> formula(new FormulaRecord(in), sheet);
            case StringRecord.sid -> {
                FormulaRecord cell = awaitingText;
                if (cell != null) {
                    collector.add(cell.getRow() + 1, text(cell.getColumn(), new StringRecord(in).getString()));
                    awaitingText = null;
                }
            }
            default -> {}
        }
    }

    private void formula(FormulaRecord cell, String sheet) {
        int row = cell.getRow() + 1;
        int column = cell.getColumn();
        if (!calculated) {
            // This format cannot say "not calculated": scripts save a zero or an empty text.
            collector.add(
                    row,
                    formulas.result(sheet, row, column, format(cell.getXFIndex()))
                            .orElse(new InputCell(column, InputCell.Kind.UNCALCULATED, "=")));
            return;
        }
        switch (cell.getCachedResultType()) {
            case STRING -> awaitingText = cell;
            case BOOLEAN -> collector.add(row, truth(column, cell.getCachedBooleanValue()));
            case ERROR -> collector.add(row, error(column, cell.getCachedErrorValue()));
            default -> collector.add(row, number(column, cell.getValue(), cell.getXFIndex()));
        }
    }

    private InputCell number(int column, double value, int style) {
        return InputCell.number(column, value, format(style));
    }

    private CellFormat format(int style) {
        return style >= 0 && style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
    }

    private static InputCell text(int column, String text) {
        return new InputCell(column, InputCell.Kind.TEXT, text);
    }

    private static InputCell truth(int column, boolean value) {
        return text(column, value ? "TRUE" : "FALSE");
    }

    private static InputCell error(int column, int code) {
        return new InputCell(
                column, InputCell.Kind.ERROR, FormulaError.forInt(code).getString());
    }
}
