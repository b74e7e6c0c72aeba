package dev.traindesign.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

/** Whatever lands is released, so the list of what is public must be whole, and nothing may leave it. */
class PublicSurfaceTest {
    private static final Path RELEASED = Path.of("src", "test", "resources", "public-surface.txt");

    @Test
    void nothingReleasedIsGoneAndNothingPublicIsUnlisted() throws IOException {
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
        Set<String> listed = Set.copyOf(Files.readAllLines(RELEASED));
        assertThat(today.stream().filter(line -> !listed.contains(line)))
                .as("Public, and not listed. Make each internal, or promise it for good with"
                        + " mvn test -Dtest=PublicSurfaceTest -Dsurface.update")
                .isEmpty();
    }
}
