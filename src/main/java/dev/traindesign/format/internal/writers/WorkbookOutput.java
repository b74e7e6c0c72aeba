package dev.traindesign.format.internal.writers;

import dev.traindesign.format.internal.text.Numerals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Writes tables as an .xlsx workbook, one to a sheet: the title in row 1, the headings frozen in row 2. */
public final class WorkbookOutput {
    private static final int WIDEST_COLUMN = 70;
    private static final String WHOLE_NUMBER = "#,##0";
    private static final int MOST_PLACES_SHOWN = 6;
    private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

    /** In a workbook, _x0041_ stands for "A" unless its underscore is escaped. */
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private enum Role {
        TITLE,
        HEADING,
        BODY,
        GROUP_START,
        TOTAL
    }

    private record Look(Role role, String format) {}

    private final SXSSFWorkbook workbook;
    private final Map<Look, CellStyle> styles = new HashMap<>();

    private WorkbookOutput(SXSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    public static byte[] write(List<OutputTable> tables) {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            // Some versions of LibreOffice take a small Zip64 file for a damaged one.
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("train-design");
            tables.forEach(new WorkbookOutput(workbook)::sheet);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void sheet(OutputTable table) {
        Sheet sheet = workbook.createSheet(table.sheet());
        text(sheet.createRow(0).createCell(0), table.title(), new Look(Role.TITLE, "@"));
        Row headings = sheet.createRow(1);
        List<String> formats = new ArrayList<>();
        for (int column = 0; column < table.headings().size(); column++) {
            String heading = table.headings().get(column);
            List<Object> cells = cells(table, column);
            formats.add(numberFormat(cells));
            boolean numeric = !cells.isEmpty() && cells.get(0) instanceof Number;
            text(headings.createCell(column), heading, new Look(Role.HEADING, numeric ? "General" : "@"));
            int widest = cells.stream().mapToInt(WorkbookOutput::width).reduce(heading.length(), Math::max);
            sheet.setColumnWidth(column, 256 * (Math.min(widest, WIDEST_COLUMN) + 4));
        }
        List<List<@Nullable Object>> rows = table.rows();
        for (int i = 0; i < rows.size(); i++) {
            boolean startsGroup = table.grouped()
                    && i > 0
                    && !Objects.equals(rows.get(i).get(0), rows.get(i - 1).get(0));
            row(sheet, rows.get(i), formats, startsGroup ? Role.GROUP_START : Role.BODY);
        }
        if (!table.totals().isEmpty()) {
            row(sheet, table.totals(), formats, Role.TOTAL);
        }
        sheet.createFreezePane(0, 2);
        sheet.setRepeatingRows(CellRangeAddress.valueOf("2:2"));
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.getPrintSetup().setLandscape(table.headings().size() > 5);
    }

    private static List<Object> cells(OutputTable table, int column) {
        List<Object> cells = new ArrayList<>();
        Stream.concat(table.rows().stream(), Stream.of(table.totals())).forEach(row -> {
            Object cell = column < row.size() ? row.get(column) : null;
            if (cell != null) {
                cells.add(cell);
            }
        });
        return cells;
    }

    /** One number of places for a whole column, so that its decimal points line up. */
    private static String numberFormat(List<Object> cells) {
        int places = Math.min(
                MOST_PLACES_SHOWN,
                cells.stream()
                        .mapToInt(cell -> cell instanceof Number number
                                ? OutputTable.decimal(number).scale()
                                : 0)
                        .reduce(0, Math::max));
        return places == 0 ? WHOLE_NUMBER : WHOLE_NUMBER + "." + "0".repeat(places);
    }

    private static int width(Object cell) {
        return cell.toString().length() + (cell instanceof Number ? MOST_PLACES_SHOWN : 0);
    }

    private void row(Sheet sheet, List<@Nullable Object> cells, List<String> formats, Role role) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell instanceof Number number) {
                // A count has no decimals, whatever else its column holds.
                String format = number instanceof BigDecimal ? formats.get(column) : WHOLE_NUMBER;
                number(row.createCell(column), OutputTable.decimal(number), new Look(role, format));
            } else if (cell != null) {
                text(row.createCell(column), cell.toString(), new Look(role, "@"));
            } else if (role != Role.BODY) {
                // An empty cell carries the rule on.
                row.createCell(column).setCellStyle(styles.computeIfAbsent(new Look(role, "@"), this::style));
            }
        }
    }

    private void number(Cell cell, BigDecimal value, Look look) {
        if (value.stripTrailingZeros().precision() > Numerals.SPREADSHEET_DIGITS.getPrecision()) {
            // A number cell would lose its last digits.
            text(cell, value.toPlainString(), new Look(look.role(), "@"));
        } else {
            cell.setCellValue(value.doubleValue());
            cell.setCellStyle(styles.computeIfAbsent(look, this::style));
        }
    }

    private void text(Cell cell, String text, Look look) {
        String escaped = LIKE_AN_ESCAPE.matcher(text).replaceAll("_x005F_");
        cell.setCellValue(escaped.length() > LONGEST_TEXT ? escaped.substring(0, LONGEST_TEXT - 1) + "…" : escaped);
        cell.setCellStyle(styles.computeIfAbsent(look, this::style));
    }

    private CellStyle style(Look look) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(look.format()));
        boolean text = look.format().equals("@");
        style.setAlignment(text ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
        // LibreOffice draws an indent on the right unevenly.
        style.setIndention((short) (text ? 1 : 0));
        style.setVerticalAlignment(VerticalAlignment.TOP);
        if (look.role() == Role.BODY || look.role() == Role.GROUP_START) {
            style.setWrapText(text);
        } else {
            Font font = workbook.createFont();
            font.setBold(true);
            font.setFontHeightInPoints((short) (look.role() == Role.TITLE ? 13 : 11));
            style.setFont(font);
        }
        if (look.role() == Role.HEADING) {
            style.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        } else if (look.role() == Role.TOTAL) {
            style.setBorderTop(BorderStyle.THIN);
        } else if (look.role() == Role.GROUP_START) {
            style.setBorderTop(BorderStyle.THIN);
            style.setTopBorderColor(IndexedColors.GREY_40_PERCENT.getIndex());
        }
        return style;
    }
}
