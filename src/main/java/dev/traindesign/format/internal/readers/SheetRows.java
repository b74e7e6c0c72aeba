package dev.traindesign.format.internal.readers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers a sheet's cells, which come one by one, into rows for its scanner. Without a scanner it drops them. */
final class SheetRows {
    private static final int MOST_COLUMNS = 16_384;

    private final @Nullable RowSink scanner;
    private List<InputCell> cells = new ArrayList<>();
    private int row = 1;
    private int lastColumn = -1;

    SheetRows(@Nullable RowSink scanner) {
        this.scanner = scanner;
    }

    boolean wantsMore() {
        return scanner != null && scanner.wantsMore();
    }

    /** Adds a cell to a row counted from 1. */
    void add(int number, InputCell cell) {
        if (number > row) {
            endRow();
            row = number;
        }
        if (number < row || cell.column() <= lastColumn || cell.column() >= MOST_COLUMNS) {
            throw new IllegalStateException("cells are out of order");
        }
        lastColumn = cell.column();
        if (!cell.text().isEmpty()) {
            cells.add(cell);
        }
    }

    void finish() {
        endRow();
        if (scanner != null) {
            scanner.finish();
        }
    }

    private void endRow() {
        if (scanner != null) {
            scanner.row(row, cells, lastColumn + 1);
        }
        cells = new ArrayList<>();
        lastColumn = -1;
    }
}
