package dev.traindesign.format.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;

/** A file's bytes as text. The encoding is found here and nowhere else, and the text is never copied whole. */
public final class EncodedText {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final String SAVE_AS_UTF_8 = "Save the file as UTF-8 (in Excel, \"CSV UTF-8\").";

    /** Western words seldom have this many accented letters in a row. Cyrillic, Greek and Asian words do. */
    private static final int FOREIGN_RUN = 4;

    private final byte[] bytes;
    private final int start;
    private final Charset charset;

    private EncodedText(byte[] bytes, int start, Charset charset) {
        this.bytes = bytes;
        this.start = start;
        this.charset = charset;
    }

    /** The text in the encoding that its first bytes show, unchecked: enough to tell what kind of file it is. */
    public static EncodedText glance(byte[] bytes) {
        for (Charset marked : List.of(UTF_8, UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE)) {
            byte[] mark = "\uFEFF".getBytes(marked);
            int start = 0;
            // Some tools add a mark to a file that has one.
            while (startsWith(bytes, start, mark)) {
                start += mark.length;
            }
            if (start > 0) {
                return new EncodedText(bytes, start, marked);
            }
        }
        return new EncodedText(bytes, 0, byZeros(bytes));
    }

    /** The text, every byte of which is valid in its encoding. A guess at a code page draws a warning. */
    public static EncodedText decode(byte[] bytes, Faults faults) {
        EncodedText text = glance(bytes);
        int invalid = text.firstInvalidByte();
        if (invalid < 0) {
            return text;
        }
        if (text.start > 0 || !text.charset.equals(UTF_8) || holdsUtf8Letters(bytes)) {
            throw new InvalidInputException(new Fault(
                    text.lineOf(invalid),
                    String.format("byte 0x%02X", bytes[invalid]),
                    "The file is " + text.charset + " text in part only: it is damaged, or mixes encodings.",
                    SAVE_AS_UTF_8));
        }
        EncodedText western = new EncodedText(bytes, 0, WESTERN);
        int foreign = Math.max(western.firstInvalidByte(), firstForeignRun(bytes));
        if (foreign >= 0) {
            throw new InvalidInputException(new Fault(
                    western.lineOf(foreign),
                    western.wordAt(foreign),
                    "The file is neither Unicode nor Western European text, and does not say which code page it uses.",
                    SAVE_AS_UTF_8));
        }
        faults.warning(new Fault(
                western.lineOf(invalid),
                western.wordAt(invalid),
                "The file is not UTF-8, and was read as Windows-1252 (Western European).",
                "If this word looks wrong, save the file as UTF-8."));
        return western;
    }

    public Reader reader() {
        return new InputStreamReader(new ByteArrayInputStream(bytes, start, bytes.length - start), charset);
    }

    /** The text of the first bytes. */
    public String head(int byteCount) {
        return new String(bytes, start, Math.min(byteCount, bytes.length - start), charset);
    }

    public boolean endsWithLineEnd() {
        int last = Math.max(start, bytes.length - 4);
        String tail = new String(bytes, last, bytes.length - last, charset);
        return tail.endsWith("\n") || tail.endsWith("\r");
    }

    public static boolean startsWith(byte[] bytes, int at, byte[] prefix) {
        return bytes.length - at >= prefix.length
                && Arrays.equals(bytes, at, at + prefix.length, prefix, 0, prefix.length);
    }

    /** Without a mark, UTF-16 and UTF-32 show in the zero bytes of their Latin letters and digits. */
    private static Charset byZeros(byte[] bytes) {
        int groups = Math.min(bytes.length, 4096) / 4;
        int[] zeros = new int[4];
        for (int i = 0; i < groups * 4; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        StringBuilder pattern = new StringBuilder();
        for (int count : zeros) {
            pattern.append(count * 2 > groups ? '0' : 'x');
        }
        return switch (pattern.toString()) {
            case "x0x0" -> UTF_16LE;
            case "0x0x" -> UTF_16BE;
            case "x000" -> UTF_32LE;
            case "000x" -> UTF_32BE;
            default -> UTF_8;
        };
    }

    private int firstInvalidByte() {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }

    /** Whether an accented Latin letter is spelled as in UTF-8, which no Western text does by chance. */
    private static boolean holdsUtf8Letters(byte[] bytes) {
        for (int i = 1; i < bytes.length; i++) {
            if (bytes[i - 1] == (byte) 0xC3 && (bytes[i] & 0xC0) == 0x80) {
                return true;
            }
        }
        return false;
    }

    private static int firstForeignRun(byte[] bytes) {
        int run = 0;
        for (int i = 0; i < bytes.length; i++) {
            run = bytes[i] < 0 && bytes[i] != (byte) 0xA0 ? run + 1 : 0;
            if (run == FOREIGN_RUN) {
                return i;
            }
        }
        return -1;
    }

    private Place lineOf(int offset) {
        int line = 1;
        for (int i = start; i < offset; i++) {
            line += bytes[i] == '\n' ? 1 : 0;
        }
        return Place.ofCell(null, line, null);
    }

    private String wordAt(int offset) {
        int from = offset;
        int to = offset;
        while (from > 0 && offset - from < 30 && isInWord(bytes[from - 1])) {
            from--;
        }
        while (to < bytes.length && to - offset < 30 && isInWord(bytes[to])) {
            to++;
        }
        return new String(bytes, from, to - from, charset);
    }

    private static boolean isInWord(byte character) {
        return character < 0 || Character.isLetterOrDigit(character);
    }
}
