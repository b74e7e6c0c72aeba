package dev.traindesign.format.internal.readers;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The filled cells of a row, from left to right.
 *
 * @param number counted from 1
 * @param width in CSV, its number of fields with the empty ones
 */
public record InputRow(int number, List<InputCell> cells, int width) {
    public InputCell first() {
        return cells.get(0);
    }

    public @Nullable InputCell cell(int column) {
        int index = indexOf(column);
        return index < 0 ? null : cells.get(index);
    }

    /** Adds the cell, unless its column is filled. */
    void add(InputCell cell) {
        int index = indexOf(cell.column());
        if (index < 0) {
            cells.add(-index - 1, cell);
        }
    }

    private int indexOf(int column) {
        int low = 0;
        int high = cells.size() - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int found = cells.get(middle).column();
            if (found == column) {
                return middle;
            } else if (found < column) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -low - 1;
    }

    /** Its first cells as one line, to be read as a title or a note. */
    public String text() {
        return cells().stream().limit(10).map(InputCell::text).collect(Collectors.joining(" "));
    }
}
