package dev.traindesign.format.internal.readers;

import dev.traindesign.format.internal.readers.InputCell.Kind;
import dev.traindesign.format.internal.readers.XlsxPackage.Relation;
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
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * Streams the cells of an .xlsx workbook. POI's own readers inflate a package that comes as bytes into memory, and set
 * no bound on its texts and styles.
 */
final class XlsxInput {
    private static final int MOST_STYLES = 1 << 16;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private record Sheet(String name, String relation, SheetRows rows) {}

    private final XlsxPackage parts;
    private final SharedStrings strings;
    private final Formulas formulas;
    private final List<InputCell.Format> styles = new ArrayList<>();

    /** Scripts that cannot calculate save a zero for each formula, and ask for this. */
    private boolean recalculateOnLoad;

    private XlsxInput(XlsxPackage parts, SharedStrings strings, Formulas formulas) {
        this.parts = parts;
        this.strings = strings;
        this.formulas = formulas;
    }

    static void scan(byte[] bytes, SizeGuard limits, SheetSink found) throws IOException, XMLStreamException {
        try (XlsxPackage parts = new XlsxPackage(bytes, limits)) {
            if (!parts.has("_rels/.rels")) {
                throw SpreadsheetInput.unsupported(parts.has("content.xml") ? "an OpenDocument file" : "a zip archive");
            }
            String workbook = first(parts.relations(""), "officeDocument").orElseThrow();
            if (workbook.endsWith(".bin")) {
                throw SpreadsheetInput.unsupported("a binary workbook (.xlsb)");
            }
            Formulas formulas = new Formulas(() -> new XSSFWorkbook(parts.repacked()), parts.inflatedBytes());
            new XlsxInput(parts, new SharedStrings(limits), formulas).workbook(workbook, found);
        }
    }

    private static Optional<String> first(Map<String, Relation> relations, String type) {
        return relations.values().stream()
                .filter(relation -> relation.type().equals(type))
                .map(Relation::part)
                .findFirst();
    }

    private void workbook(String part, SheetSink found) throws IOException, XMLStreamException {
        List<Sheet> sheets = sheets(part, found);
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
            Relation relation = Objects.requireNonNull(relations.get(sheet.relation()));
            if (relation.type().equals("worksheet") && sheet.rows().wantsMore()) {
                cells(relation.part(), sheet);
            }
        }
    }

    private List<Sheet> sheets(String part, SheetSink found) throws IOException, XMLStreamException {
        List<Sheet> sheets = new ArrayList<>();
        try (XmlPart xml = parts.open(part)) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("sheet")) {
                    String name = xml.requiredAttribute("name");
                    sheets.add(new Sheet(name, xml.requiredAttribute("id"), new SheetRows(found.sheet(name))));
                } else if (xml.name().equals("calcPr")) {
                    recalculateOnLoad = "1".equals(xml.attribute("fullCalcOnLoad"))
                            || "true".equals(xml.attribute("fullCalcOnLoad"));
                }
            }
        }
        return sheets;
    }

    private void styles(String part) throws IOException, XMLStreamException {
        Map<Integer, InputCell.Format> custom = new HashMap<>();
        try (XmlPart xml = parts.open(part)) {
            String list = "";
            while (xml.nextWithin(0)) {
                if (xml.depth() == 2) {
                    list = xml.name();
                } else if (xml.depth() == 3 && (list.equals("numFmts") || list.equals("cellXfs"))) {
                    int index = integer(xml.attribute("numFmtId"), 0);
                    if (list.equals("numFmts")) {
                        custom.put(index, InputCell.Format.of(index, xml.attribute("formatCode")));
                    } else {
                        styles.add(custom.getOrDefault(index, InputCell.Format.of(index, null)));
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

    private void cells(String part, Sheet sheet) throws IOException, XMLStreamException {
        try (XmlPart xml = parts.open(part)) {
            int row = 0;
            int column = -1;
            while (sheet.rows().wantsMore() && xml.nextWithin(0)) {
                if (xml.depth() == 3 && xml.name().equals("row")) {
                    row = integer(xml.attribute("r"), row + 1);
                    column = -1;
                } else if (xml.depth() == 4 && xml.name().equals("c")) {
                    String reference = xml.attribute("r");
                    column = reference == null ? column + 1 : column(reference);
                    sheet.rows().add(row, cell(xml, sheet.name(), row, column));
                }
            }
        }
        sheet.rows().finish();
    }

    private InputCell cell(XmlPart xml, String sheet, int row, int column) throws XMLStreamException {
        String type = Objects.requireNonNullElse(xml.attribute("t"), "n");
        int style = integer(xml.attribute("s"), 0);
        InputCell.Format format = style >= 0 && style < styles.size() ? styles.get(style) : InputCell.Format.GENERAL;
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
        if (formula != null && (empty || (recalculateOnLoad && "0".equals(value)))) {
            return formulas.result(sheet, row, column, format)
                    .orElse(new InputCell(column, Kind.UNCALCULATED, "=" + formula));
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
            default -> InputCell.number(column, Double.parseDouble(value), format);
        };
    }

    private static int integer(@Nullable String text, int standard) {
        return text == null ? standard : Integer.parseInt(text);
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
