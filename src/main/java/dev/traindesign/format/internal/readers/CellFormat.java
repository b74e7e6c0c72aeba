package dev.traindesign.format.internal.readers;

import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook's number format means for reading.
 *
 * @param unit the words that it shows beside a figure, such as "km"
 */
record CellFormat(boolean date, int leastDigits, String unit) {
    static final CellFormat GENERAL = new CellFormat(false, 0, "");

    private static final int LONGEST = 256;
    private static final Pattern DIRECTIVES = Pattern.compile("\\[[^\\]]*\\]|[_*].|(?i:general)|[eE][+-]");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.");
    private static final Pattern DATE = Pattern.compile("(?i)[^0#?a-z]*[ge]*[^0#?a-z]*[ymdh][^0#?acfi-ln-rt-xz]*");

    /** In #,##0,"k" the comma divides what is shown. The figure itself is whole. */
    private static final Pattern DISPLAY_SCALE = Pattern.compile("[0#],+(?![0#,])");

    static CellFormat of(int index, @Nullable String pattern) {
        if (pattern == null || pattern.length() > LONGEST) {
            return new CellFormat(DateUtil.isInternalDateFormat(index) || isAsianDate(index), 0, "");
        }
        String positive = DIRECTIVES.matcher(pattern.split(";", -1)[0]).replaceAll("");
        String bare = LITERALS.matcher(positive).replaceAll("");
        return new CellFormat(
                DateUtil.isADateFormat(index, pattern) || DATE.matcher(bare).matches(),
                pattern.matches("0+") ? pattern.length() : 0,
                DISPLAY_SCALE.matcher(bare).find() ? "" : unitIn(positive.replace("\\", "")));
    }

    /** For a file that holds what a cell shows in place of its format. */
    static CellFormat showing(String shown) {
        return new CellFormat(false, shown.matches("0[0-9]{1,30}") ? shown.length() : 0, unitIn(shown));
    }

    private static String unitIn(String text) {
        return InputCell.shortened(text.replaceAll("[0-9][eE][+-]|[^\\p{L}/]+", " "));
    }

    /** The formats that Chinese, Japanese, Korean and Thai editions have built in. */
    private static boolean isAsianDate(int index) {
        return (index >= 27 && index <= 36) || (index >= 50 && index <= 58) || (index >= 71 && index <= 81);
    }
}
