package dev.traindesign.model;

/** The text that an id or a name may hold: whatever survives a database, a spreadsheet and a log line. */
public final class Ids {
    public static final int LONGEST = 200;

    private Ids() {}

    /** False for control characters, halves of surrogate pairs and the two characters that XML cannot hold. */
    public static boolean isPrintable(int character) {
        return !Character.isISOControl(character)
                && Character.getType(character) != Character.SURROGATE
                && character != 0xFFFE
                && character != 0xFFFF;
    }

    /** Without the blanks around it, the non-breaking and invisible ones included. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == 0x200B
                || character == 0xFEFF;
    }
}
