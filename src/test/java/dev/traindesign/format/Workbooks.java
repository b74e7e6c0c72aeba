package dev.traindesign.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Builds a workbook in the way that a planner's script would. */
final class Workbooks {
    enum Kind {
        XLS,
        XLSX
    }

    private final Workbook workbook;

    Workbooks(Kind kind) {
        workbook = kind == Kind.XLS ? new HSSFWorkbook() : new XSSFWorkbook();
    }

    /** A sheet from rows with semicolons. Plain numerals become number cells, and what begins with = a formula. */
    Workbooks sheet(String name, String rows) {
        Sheet sheet = workbook.createSheet(name);
        rows.lines().forEach(line -> {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            String[] cells = line.split(";", -1);
            for (int column = 0; column < cells.length; column++) {
                String text = cells[column];
                if (text.matches("(0|[1-9][0-9]*)(\\.[0-9]+)?")) {
                    row.createCell(column).setCellValue(Double.parseDouble(text));
                } else if (text.startsWith("=")) {
                    row.createCell(column).setCellFormula(text.substring(1));
                } else if (!text.isEmpty()) {
                    row.createCell(column).setCellValue(text.replaceFirst("^'", ""));
                }
            }
        });
        return this;
    }

    /** Example 1 on the competition's five sheets, from column B. */
    Workbooks fiveSheets(UnaryOperator<String> change) {
        for (String section : Example.sections()) {
            sheet(
                    "Input-" + section.substring(0, section.indexOf(';')),
                    change.apply(section).replaceAll("(?m)^", ";"));
        }
        return this;
    }

    Workbooks format(String reference, String pattern) {
        CellReference at = new CellReference(reference);
        Cell cell = workbook.getSheetAt(0).getRow(at.getRow()).getCell(at.getCol());
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(pattern));
        cell.setCellStyle(style);
        return this;
    }

    Workbooks merge(String range) {
        workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf(range));
        return this;
    }

    Workbooks calculated() {
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        return this;
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        workbook.write(out);
        return out.toByteArray();
    }

    /** Example 1 as LibreOffice saved it, with the stations A to D called 262, 007, Zürich and =1+1. */
    static byte[] fromLibreOffice(String extension) throws IOException {
        try (InputStream in = Workbooks.class.getResourceAsStream("libreoffice." + extension)) {
            return in.readAllBytes();
        }
    }

    static Map<String, byte[]> unzip(byte[] zip) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), in.readAllBytes());
            }
        }
        return parts;
    }

    static byte[] zip(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static byte[] withPart(byte[] zip, String name, UnaryOperator<String> change) throws IOException {
        Map<String, byte[]> parts = unzip(zip);
        parts.put(name, change.apply(new String(parts.get(name), UTF_8)).getBytes(UTF_8));
        return zip(parts);
    }
}
