package dev.traindesign.format.internal.readers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;

/** Streams the cells of an OpenDocument spreadsheet. */
final class OdsInput {
    static final String CONTENT = "content.xml";

    /** Past the last row and column of any sheet, and far from overflow. */
    private static final int FAR = 1 << 24;

    private record Merge(int firstRow, int lastRow, int column) {}

    private final XmlPart xml;
    private final SheetCollector sheets;
    private final List<Merge> merges = new ArrayList<>();

    private OdsInput(XmlPart xml, SheetCollector sheets) {
        this.xml = xml;
        this.sheets = sheets;
    }

    static void scan(ZipPackage parts, SheetCollector sheets) throws IOException, XMLStreamException {
        boolean spreadsheet = false;
        try (XmlPart xml = parts.open(CONTENT)) {
            while (xml.nextWithin(0)) {
                spreadsheet |= xml.name().equals("spreadsheet");
                if (spreadsheet && xml.depth() == 4 && xml.name().equals("table")) {
                    new OdsInput(xml, sheets).sheet();
                }
            }
        }
        if (!spreadsheet) {
            throw SpreadsheetInput.unsupported("an OpenDocument file, but no spreadsheet");
        }
    }

    private void sheet() throws XMLStreamException {
        sheets.begin(xml.requiredAttribute("name"));
        int row = 1;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("table-row") && sheets.wantsMore()) {
                int end = Math.min(FAR, row + count("number-rows-repeated"));
                boolean hidden = !Objects.requireNonNullElse(xml.attribute("visibility"), "visible")
                        .equals("visible");
                List<InputCell> cells = cells(row);
                for (int copy = row; copy < end && !cells.isEmpty(); copy++) {
                    for (InputCell cell : cells) {
                        sheets.add(copy, cell);
                    }
                }
                if (hidden) {
                    sheets.hidden(row);
                }
                row = end;
            }
        }
        merges.forEach(merge -> sheets.merge(merge.firstRow(), merge.lastRow(), merge.column()));
        sheets.end(false);
    }

    private List<InputCell> cells(int row) throws XMLStreamException {
        List<InputCell> cells = new ArrayList<>();
        int column = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.depth() == depth + 1) {
                int end = Math.min(SheetCollector.MOST_COLUMNS, column + count("number-columns-repeated"));
                int spanned = count("number-rows-spanned");
                InputCell cell = cell();
                for (int copy = column; copy < end && !cell.text().isEmpty(); copy++) {
                    cells.add(new InputCell(copy, cell.kind(), cell.text(), cell.unit()));
                }
                if (spanned > 1 && !cell.text().isEmpty()) {
                    merges.add(new Merge(row, row + spanned - 1, column));
                }
                column = end;
            }
        }
        return cells;
    }

    private InputCell cell() throws XMLStreamException {
        String type = Objects.requireNonNullElse(xml.attribute("value-type"), "");
        String value = xml.attribute("value");
        String formula = xml.attribute("formula");
        StringBuilder text = new StringBuilder();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            // Paragraphs that lie deeper belong to a comment or a drawing.
            if (xml.depth() == depth + 1 && xml.name().equals("p")) {
                XmlPart.checkLength(text.append(' ').append(xml.text()).length());
            }
        }
        String shown = InputCell.shortened(text.toString());
        if (formula != null && (shown.startsWith("#") || shown.startsWith("Err:"))) {
            return new InputCell(0, InputCell.Kind.ERROR, shown);
        }
        if (formula != null && value == null && text.isEmpty() && !type.equals("string")) {
            return new InputCell(0, InputCell.Kind.UNCALCULATED, formula);
        }
        if (type.equals("date") || type.equals("time")) {
            return new InputCell(0, InputCell.Kind.DATE, shown.isEmpty() ? type : shown);
        }
        return value == null || type.equals("string")
                ? new InputCell(0, InputCell.Kind.TEXT, shown)
                : InputCell.number(0, value, CellFormat.showing(shown));
    }

    private int count(String attribute) {
        String written = xml.attribute(attribute);
        return written == null ? 1 : Math.max(1, Math.min(FAR, Integer.parseInt(written)));
    }
}
