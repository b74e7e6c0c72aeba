package dev.traindesign.format;

import static dev.traindesign.format.Example.CSV;
import static dev.traindesign.format.Example.EXAMPLE;
import static dev.traindesign.format.Example.errors;
import static dev.traindesign.format.Example.json;
import static dev.traindesign.format.Example.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.traindesign.model.InputTooLargeException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InputLimitsTest {
    private static final long MIB = 1 << 20;
    private static final String SHEET = "xl/worksheets/sheet2.xml";

    private static String refusal(byte[] bytes, InputLimits limits) {
        return assertThrows(InputTooLargeException.class, () -> InstanceFiles.read(bytes, limits))
                .getMessage();
    }

    private static String refusal(String text) {
        return refusal(text.getBytes(UTF_8), InputLimits.DEFAULT);
    }

    @ParameterizedTest
    @EnumSource
    void readsUpToEachLimitAndNoFurther(FileFormat format) {
        byte[] file = InstanceFiles.write(EXAMPLE, format);
        assertThat(InstanceFiles.read(file, new InputLimits(file.length, 5, 6, 5, 7, MIB))
                        .instance())
                .isEqualTo(EXAMPLE);
        assertThat(refusal(file, new InputLimits(file.length - 1, 5, 6, 5, 7, MIB)))
                .contains("bytes, which is the limit");
        assertThat(refusal(file, new InputLimits(MIB, 4, 6, 5, 7, MIB))).contains("more than 4 stations");
        assertThat(refusal(file, new InputLimits(MIB, 5, 5, 5, 7, MIB))).contains("more than 5 links");
        assertThat(refusal(file, new InputLimits(MIB, 5, 6, 4, 7, MIB))).contains("more than 4 crew segments");
        assertThat(refusal(file, new InputLimits(MIB, 5, 6, 5, 6, MIB))).contains("more than 6 blocks");
    }

    @Test
    void refusesJsonThatWouldFillTheHeap() {
        assertThat(refusal("[".repeat(100_000))).contains("levels of nesting");
        assertThat(refusal("{\"a\":[" + "{},".repeat(1_100_000) + "0]}")).contains("values");
        assertThat(refusal(json("Example 1", "x".repeat(100_000)))).contains("10,000 characters");
        assertThat(refusal(json("0.75", "9".repeat(100_000)))).contains("10,000 characters");
        assertThat(refusal(IntStream.range(0, 2000)
                        .mapToObj(i -> "{\"f" + i + "\":0}")
                        .toList()
                        .toString()))
                .contains("field names");
    }

    @Test
    void refusesCsvThatIsMostlySomethingElse() {
        assertThat(refusal(CSV + "\n".repeat(1 << 20))).contains("rows");
        assertThat(refusal(CSV + ";".repeat(20_000))).contains("16,384 cells");
        assertThat(refusal(CSV + "\"" + "x".repeat(3 << 20))).contains("characters");
        assertThat(refusal(CSV + (";;;" + "Origin;".repeat(1000) + "\n").repeat(60)))
                .contains("look like headings");
    }

    @Test
    void refusesAWorkbookThatInflatesPastTheLimit() throws IOException {
        byte[] padded = Workbooks.withPart(Workbooks.fromLibreOffice("xlsx"), SHEET, xml -> xml + " ".repeat(2 << 20));
        assertThat(refusal(padded, new InputLimits(MIB, 9, 9, 9, 9, MIB)))
                .contains("Unpacked, the workbook has more than 1,048,576 bytes");
        assertThat(InstanceFiles.heapBytes(padded, InputLimits.DEFAULT)).isGreaterThan(2 * MIB);
    }

    @Test
    void refusesAWorkbookThatIsAlmostAllRepetition() throws IOException {
        byte[] padded = Workbooks.withPart(Workbooks.fromLibreOffice("xlsx"), SHEET, xml -> xml + " ".repeat(17 << 20));
        assertThat(refusal(padded, InputLimits.DEFAULT)).contains("more than 200 times its size");
    }

    @Test
    void holdsAPartToTheSizeThatItDeclares() throws IOException {
        byte[] zip = Workbooks.withPart(Workbooks.fromLibreOffice("xlsx"), SHEET, xml -> xml + " ".repeat(1 << 19));
        assertThat(read(zip).instance().blocks()).hasSize(7);
        // In a zip file's directory, a part's size stands 22 bytes before its name.
        ByteBuffer.wrap(zip)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(new String(zip, ISO_8859_1).lastIndexOf(SHEET) - 22, 10_000);
        assertThat(errors(zip)).singleElement().asString().contains("damaged");
    }

    @Test
    void refusesNestingAndEntitiesInAWorkbook() throws IOException {
        byte[] file = Workbooks.fromLibreOffice("xlsx");
        byte[] nested = Workbooks.withPart(
                file, SHEET, xml -> xml.replace("<sheetData>", "<a>".repeat(99) + "</a>".repeat(99) + "<sheetData>"));
        assertThat(refusal(nested, InputLimits.DEFAULT)).contains("levels of nesting");
        byte[] entities = Workbooks.withPart(
                file, SHEET, xml -> xml.replace("<worksheet", "<!DOCTYPE worksheet [<!ENTITY a \"b\">]><worksheet"));
        assertThat(errors(entities)).singleElement().asString().contains("damaged");
    }
}
