package dev.traindesign.format.internal.readers;

import java.util.List;

/** Takes the rows of a CSV file or of one sheet. */
public interface RowSink {
    /** Takes the next row's filled cells, and its width with the empty ones. */
    void row(int number, List<InputCell> cells, int width);

    /** False once the rest need not be read. */
    boolean wantsMore();

    void finish();
}
