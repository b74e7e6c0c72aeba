package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.readers.InputRow;
import dev.traindesign.format.internal.readers.InputSheet;
import dev.traindesign.model.Place;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sheet or a CSV file, as one of the sources of an instance.
 *
 * @param file the name of its file, or "" if that is the only one
 */
public record SourceSheet(String file, InputSheet sheet, TableMapping mapping) {
    /** What places and mappings call it. */
    public @Nullable String name() {
        if (file.isEmpty()) {
            return sheet.name();
        }
        return sheet.name() == null ? file : file + ": " + sheet.name();
    }

    /** Its own name and its file's, which may say what it holds. */
    List<String> titles() {
        return Stream.of(sheet.name(), file.replaceFirst("\\.\\w{2,4}$", ""))
                .filter(title -> title != null && !title.isEmpty())
                .toList();
    }

    /** A sheet that is named as input, or after a table, outranks one such as "Scratch". */
    boolean isInput() {
        String name = sheet.name();
        return name == null
                || name.strip().regionMatches(true, 0, "input", 0, 5)
                || TableKind.titled(name).isPresent();
    }

    Place place(@Nullable Integer row) {
        return Place.ofCell(name(), row, null);
    }

    /** Whether the row at an index is the first, or follows a blank one. */
    boolean isApart(int index) {
        List<InputRow> rows = sheet.rows();
        return index == 0 || rows.get(index).number() > rows.get(index - 1).number() + 1;
    }
}
