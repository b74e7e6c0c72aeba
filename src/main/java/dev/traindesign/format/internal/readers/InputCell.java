package dev.traindesign.format.internal.readers;

import dev.traindesign.format.internal.text.Numerals;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Ids;
import java.math.BigDecimal;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a CSV file or a workbook, with the blanks around it gone.
 *
 * @param column counted from 0
 * @param text for a number, its digits as a program writes them, with any zeros that its format puts in front
 */
public record InputCell(int column, Kind kind, String text) {
    /** Longer than any valid id or number, so nothing is misread by cutting a text here. */
    private static final int LONGEST = 256;

    public enum Kind {
        /** CSV does not say whether 262.0 was a number or a text. */
        UNTYPED,
        TEXT,
        NUMBER,
        DATE,
        ERROR,
        UNCALCULATED
    }

    /** What a workbook's number format means for reading. */
    record Format(boolean date, int leastDigits) {
        static final Format GENERAL = new Format(false, 0);

        static Format of(int index, @Nullable String pattern) {
            if (pattern == null || pattern.length() > LONGEST) {
                return new Format(DateUtil.isInternalDateFormat(index), 0);
            }
            return new Format(DateUtil.isADateFormat(index, pattern), pattern.matches("0+") ? pattern.length() : 0);
        }
    }

    public InputCell {
        text = shortened(text);
    }

    static String shortened(String text) {
        String trimmed = Ids.trim(text);
        return trimmed.length() > LONGEST ? trimmed.substring(0, LONGEST - 1) + "…" : trimmed;
    }

    public static InputCell number(int column, double value, Format format) {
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
        return new InputCell(column, format.date() ? Kind.DATE : Kind.NUMBER, numeral);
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
