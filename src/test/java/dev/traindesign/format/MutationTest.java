package dev.traindesign.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever is done to a file, it gives a usable instance or a clear error. {@code -Dmutations=N} tries N times as many. */
class MutationTest {
    private static final int SCALE = Integer.getInteger("mutations", 1);
    private static final List<String> PIECES = List.of(
            ";",
            ",",
            "\t",
            "\n",
            "\r",
            "\"",
            "'",
            "\0",
            "-",
            ".",
            "0",
            "9",
            "e9",
            "1e999",
            "1e-999",
            "99999999999999999999",
            "{",
            "}",
            "[",
            "]",
            ":",
            "null",
            "true",
            "\\u0000",
            "\\ud800",
            "\u00FF",
            "\u00C3\u00A9",
            "<",
            "/>",
            "&amp;",
            "_x0000_",
            "_xD800_",
            "=",
            "A",
            "Total",
            "Blocks",
            "Node1;Node2\n",
            "Parameters;Values\n");

    private int instances;
    private int refusals;

    @Test
    void csv() {
        mutateFile(Example.CSV.getBytes(UTF_8), 1200);
        mutateFile(Example.CSV.replace(';', ',').getBytes(UTF_8), 600);
    }

    @Test
    void json() {
        mutateFile(Example.JSON.getBytes(UTF_8), 2000);
    }

    @Test
    void xls() throws IOException {
        byte[] file = Workbooks.fromLibreOffice("xls");
        for (int seed = 0; seed < 500 * SCALE; seed++) {
            Random random = new Random(Rng.mix(seed));
            byte[] mutant = file.clone();
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                mutant[random.nextInt(mutant.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(3) - 1);
            }
            check(mutant, seed);
        }
        assertBothOutcomes();
    }

    @Test
    void xlsxAsAZipFile() throws IOException {
        mutateFile(Workbooks.fromLibreOffice("xlsx"), 300);
    }

    @Test
    void xlsxWithin() throws IOException {
        Map<String, byte[]> parts = Workbooks.unzip(Workbooks.fromLibreOffice("xlsx"));
        List<String> names = List.copyOf(parts.keySet());
        for (int seed = 0; seed < 300 * SCALE; seed++) {
            Random random = new Random(Rng.mix(seed));
            Map<String, byte[]> mutant = new LinkedHashMap<>(parts);
            mutant.compute(names.get(random.nextInt(names.size())), (name, part) -> mutated(part, random));
            check(Workbooks.zip(mutant), seed);
        }
        assertBothOutcomes();
    }

    private void mutateFile(byte[] file, int count) {
        for (int seed = 0; seed < count * SCALE; seed++) {
            check(mutated(file, new Random(Rng.mix(seed))), seed);
        }
        assertBothOutcomes();
    }

    private static byte[] mutated(byte[] bytes, Random random) {
        StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
        for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 80));
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(6)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 2 -> text.setCharAt(at, (char) random.nextInt(256));
                case 3 -> text.insert(at, piece);
                default -> {
                    // A changed figure leaves the syntax whole, and so reaches the later checks.
                    while (at < text.length() - 1 && !Character.isDigit(text.charAt(at))) {
                        at++;
                    }
                    text.replace(at, at + 1, piece);
                }
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private void check(byte[] mutant, int seed) {
        try {
            InstanceFiles.isInstanceFile(mutant);
            ParsedInstance parsed = Example.read(mutant);
            assertClear(parsed.warnings());
            Instance instance = parsed.instance();
            assertThat(new Network(instance).blockCount())
                    .isEqualTo(instance.blocks().size());
            assertThat(InstanceFiles.readStored(InstanceFiles.write(instance, FileFormat.JSON)))
                    .isEqualTo(instance);
            instances++;
        } catch (InvalidInputException e) {
            assertClear(e.faults());
            refusals++;
        } catch (RuntimeException | AssertionError e) {
            throw new AssertionError("seed " + seed, e);
        }
    }

    /** Clear means in our own words, and fit for a log or a database. */
    private static void assertClear(List<Fault> faults) {
        for (Fault fault : faults) {
            assertThat(fault.message()).endsWith(".");
            assertThat(fault.remedy()).endsWith(".");
            assertThat(fault.describe())
                    .hasSizeLessThan(1500)
                    .doesNotContain("Exception", "java.", "Feature")
                    .matches(text -> text.codePoints().allMatch(Ids::isPrintable));
        }
    }

    private void assertBothOutcomes() {
        assertThat(instances).isPositive();
        assertThat(refusals).isPositive();
    }
}
