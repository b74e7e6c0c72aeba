package dev.traindesign.format.internal.readers;

import dev.traindesign.format.internal.readers.InputCell.Kind;
import dev.traindesign.format.internal.readers.ZipPackage.Relation;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * Streams the cells of an .xlsx workbook. POI's own readers inflate a package that comes as bytes into memory, and set
 * no bound on its texts and styles.
 */
final class XlsxInput {
    private static final int MOST_STYLES = 1 << 16;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private record Sheet(String name, String relation) {}

    private final ZipPackage parts;
    private final SharedStrings strings;
    private final Formulas formulas;
    private final List<CellFormat> styles = new ArrayList<>();

    private final SheetCollector collector;

    /** Scripts that cannot calculate save a zero for each formula, and ask for this or for no calculation at all. */
    private boolean recalculateOnLoad;

    private boolean manual;

    private XlsxInput(ZipPackage parts, SizeGuard limits, SheetCollector collector) {
        this.parts = parts;
        this.strings = new SharedStrings(limits);
        this.formulas = new Formulas(() -> new XSSFWorkbook(parts.repacked()), parts.inflatedBytes());
        this.collector = collector;
    }

    static void scan(ZipPackage parts, SizeGuard limits, SheetCollector collector)
            throws IOException, XMLStreamException {
        if (!parts.has("_rels/.rels")) {
            throw SpreadsheetInput.unsupported("a zip archive");
        }
        String workbook = first(parts.relations(""), "officeDocument").orElseThrow();
        if (workbook.endsWith(".bin")) {
            throw SpreadsheetInput.unsupported("a binary workbook (.xlsb)");
        }
        new XlsxInput(parts, limits, collector).workbook(workbook);
    }

    private static Optional<String> first(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type().equals(type))
                .map(Relation::part)
                .findFirst();
    }

    private void workbook(String part) throws IOException, XMLStreamException {
        List<Sheet> sheets = sheets(part);
        if (sheets.isEmpty()) {
            throw SpreadsheetInput.unsupported("an Office file, but no workbook");
        }
        Map<String, Relation> relations = parts.relations(part);
        for (String stylesPart :
                first(relations, "styles").filter(parts::has).stream().toList()) {
            styles(stylesPart);
        }
        for (String stringsPart :
                first(relations, "sharedStrings").filter(parts::has).stream().toList()) {
            sharedStrings(stringsPart);
        }
        for (Sheet sheet : sheets) {
            // A macro module is listed as a sheet, but refers to no part.
            Relation relation = relations.get(sheet.relation());
            if (relation != null && relation.type().equals("worksheet")) {
                collector.begin(sheet.name());
                cells(relation.part(), sheet.name());
                collector.end(false);
            }
        }
    }

    private List<Sheet> sheets(String part) throws IOException, XMLStreamException {
        List<Sheet> sheets = new ArrayList<>();
        try (XmlPart xml = parts.open(part)) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("sheet")) {
                    sheets.add(new Sheet(
                            InputCell.shortened(xml.requiredAttribute("name")),
                            InputCell.shortened(Objects.requireNonNullElse(xml.attribute("id"), ""))));
                    SheetCollector.checkSheets(sheets.size());
                } else if (xml.name().equals("calcPr")) {
                    recalculateOnLoad = isTrue(xml.attribute("fullCalcOnLoad"));
                    manual = "manual".equals(xml.attribute("calcMode"))
                            && !isTrue(Objects.requireNonNullElse(xml.attribute("calcOnSave"), "1"));
                }
            }
        }
        return sheets;
    }

    private void styles(String part) throws IOException, XMLStreamException {
        Map<Integer, CellFormat> custom = new HashMap<>();
        try (XmlPart xml = parts.open(part)) {
            String list = "";
            while (xml.nextWithin(0)) {
                if (xml.depth() == 2) {
                    list = xml.name();
                } else if (xml.depth() == 3 && (list.equals("numFmts") || list.equals("cellXfs"))) {
                    int index = integer(xml.attribute("numFmtId"), 0);
                    if (list.equals("numFmts")) {
                        custom.put(index, CellFormat.of(index, xml.attribute("formatCode")));
                    } else {
                        styles.add(custom.getOrDefault(index, CellFormat.of(index, null)));
                    }
                }
                if (Math.max(custom.size(), styles.size()) > MOST_STYLES) {
                    throw SizeGuard.pastFixedLimit(Place.WHOLE_INPUT, "The workbook has", MOST_STYLES, "styles");
                }
            }
        }
    }

    private void sharedStrings(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = parts.open(part)) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("si")) {
                    strings.add(richText(xml));
                }
            }
        }
    }

    /** The text of a string's runs, without the reading aids of Japanese text. */
    private static String richText(XmlPart xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.name().equals("t")) {
                XmlPart.checkLength(text.append(xml.text()).length());
            } else if (xml.name().equals("rPh")) {
                xml.text();
            }
        }
        return unescaped(text.toString());
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private void cells(String part, String sheet) throws IOException, XMLStreamException {
        try (XmlPart xml = parts.open(part)) {
            int row = 0;
            int column = -1;
            boolean hidden = false;
            while (collector.wantsMore() && xml.nextWithin(0)) {
                if (xml.depth() == 3 && xml.name().equals("row")) {
                    row = integer(xml.attribute("r"), row + 1);
                    column = -1;
                    hidden = isTrue(xml.attribute("hidden"));
                } else if (xml.depth() == 4 && xml.name().equals("c")) {
                    String reference = xml.attribute("r");
                    column = reference == null || reference.isEmpty() ? column + 1 : column(reference);
                    collector.add(row, cell(xml, sheet, row, column));
                    if (hidden) {
                        collector.hidden(row);
                    }
                } else if (xml.name().equals("mergeCell")) {
                    CellRangeAddress range = CellRangeAddress.valueOf(xml.requiredAttribute("ref"));
                    collector.merge(range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn());
                }
            }
        }
    }

    private InputCell cell(XmlPart xml, String sheet, int row, int column) throws XMLStreamException {
        String type = Objects.requireNonNullElse(xml.attribute("t"), "n");
        int style = integer(xml.attribute("s"), 0);
        CellFormat format = style >= 0 && style < styles.size() ? styles.get(style) : CellFormat.GENERAL;
        String formula = null;
        String value = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            switch (xml.name()) {
                case "f" -> formula = xml.text();
                case "v" -> value = xml.text();
                case "is" -> value = richText(xml);
                default -> {}
            }
        }
        boolean empty = value == null || (value.isEmpty() && !type.equals("str"));
        boolean zero = !type.equals("s") && ("0".equals(value) || "0.0".equals(value));
        if (formula != null && (empty || zero || manual)) {
            Optional<InputCell> calculated = formulas.result(sheet, row, column, format);
            if (calculated.isPresent()) {
                return calculated.get();
            } else if (empty || (zero && (recalculateOnLoad || manual))) {
                return new InputCell(column, Kind.UNCALCULATED, "=" + formula);
            } else if (manual) {
                collector.remark(
                        row,
                        "The workbook is calculated only on request, so the saved results of its formulas may be out of date.",
                        "Recalculate it (F9) and save it.");
            }
        }
        if (value == null || value.isEmpty()) {
            return new InputCell(column, Kind.TEXT, "");
        }
        return switch (type) {
            case "s" -> new InputCell(column, Kind.TEXT, strings.get(Integer.parseInt(value.strip())));
            case "inlineStr" -> new InputCell(column, Kind.TEXT, value);
            case "str" -> new InputCell(column, Kind.TEXT, unescaped(value));
            case "b" -> new InputCell(column, Kind.TEXT, value.equals("0") ? "FALSE" : "TRUE");
            case "e" -> new InputCell(column, Kind.ERROR, value);
            case "d" -> new InputCell(column, Kind.DATE, value);
            default -> InputCell.number(column, value, format);
        };
    }

    private static int integer(@Nullable String text, int standard) {
        return text == null || text.isBlank() ? standard : Integer.parseInt(text.strip());
    }

    private static boolean isTrue(@Nullable String flag) {
        return "1".equals(flag) || "true".equals(flag);
    }

    /** The column of a reference such as "AB12", counted from 0. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(reference.length(), 4) && Character.isLetter(reference.charAt(i)); i++) {
            column = column * 26 + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }
}
