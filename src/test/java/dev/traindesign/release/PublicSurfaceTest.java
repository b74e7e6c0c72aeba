package dev.traindesign.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

/** What a release made public stays. At a release: mvn test -Dtest=PublicSurfaceTest -Dsurface.update */
class PublicSurfaceTest {
    private static final Path RELEASED = Path.of("src", "test", "resources", "public-surface.txt");

    @Test
    void nothingThatWasReleasedIsGone() throws IOException {
        SortedSet<String> today = PublicSurface.read();
        List<String> released = Files.readAllLines(RELEASED);
        assertThat(released.stream().map(line -> line.split(" ", 2)[0]))
                .contains("java", "route", "field", "command", "flag", "setting");
        assertThat(released.stream().filter(line -> !today.contains(line)))
                .as("Released, and now gone or changed. Put each back; what is new can stand beside it")
                .isEmpty();
        if (System.getProperty("surface.update") != null) {
            Files.writeString(RELEASED, String.join("\n", today) + "\n");
        }
    }
}
