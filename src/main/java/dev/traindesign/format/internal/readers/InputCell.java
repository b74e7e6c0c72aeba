package dev.traindesign.format.internal.readers;

import dev.traindesign.format.internal.text.Numerals;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Ids;
import java.math.BigDecimal;
import org.apache.poi.ss.util.CellReference;

/**
 * A cell of a CSV file or a workbook, with the blanks around it gone.
 *
 * @param column counted from 0
 * @param text for a number, its digits as a program writes them, with any zeros that its format puts in front
 * @param unit the words that its number format shows beside a figure, or ""
 */
public record InputCell(int column, Kind kind, String text, String unit) {
    /** Longer than any valid id or number, so nothing is misread by cutting a text here. */
    private static final int LONGEST = 512;

    public enum Kind {
        /** CSV does not say whether 262.0 was a number or a text. */
        UNTYPED,
        TEXT,
        NUMBER,
        DATE,
        ERROR,
        UNCALCULATED
    }

    public InputCell {
        text = shortened(text);
    }

    public InputCell(int column, Kind kind, String text) {
        this(column, kind, text, "");
    }

    boolean isShortened() {
        return text.length() == LONGEST;
    }

    /** Scripts write such things as "inf" where a number belongs. */
    static InputCell number(int column, String written, CellFormat format) {
        try {
            return number(column, Double.parseDouble(written), format);
        } catch (NumberFormatException e) {
            return new InputCell(column, Kind.TEXT, written);
        }
    }

    static String shortened(String text) {
        String trimmed = Ids.trim(text);
        return trimmed.length() > LONGEST ? trimmed.substring(0, LONGEST - 1) + "…" : trimmed;
    }

    public static InputCell number(int column, double value, CellFormat format) {
        if (!Double.isFinite(value)) {
            return new InputCell(column, Kind.ERROR, "#NUM!");
        }
        String numeral = value == (int) value
                ? Integer.toString((int) value)
                : Decimals.plain(BigDecimal.valueOf(value).round(Numerals.SPREADSHEET_DIGITS))
                        .toString();
        if (format.leastDigits() > numeral.length() && numeral.chars().allMatch(Character::isDigit)) {
            numeral = "0".repeat(format.leastDigits() - numeral.length()) + numeral;
        }
        return new InputCell(column, format.date() ? Kind.DATE : Kind.NUMBER, numeral, format.unit());
    }

    public static String letter(int column) {
        return CellReference.convertNumToColString(column);
    }

    public boolean isWritten() {
        return kind == Kind.UNTYPED || kind == Kind.TEXT;
    }

    /** Whether it is a figure of some kind, and so neither a title nor a heading. */
    public boolean isFigure() {
        boolean digit = false;
        for (int i = 0; i < text.length() && isWritten(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                return false;
            }
            digit |= Character.isDigit(text.charAt(i));
        }
        return digit || !isWritten();
    }
}
