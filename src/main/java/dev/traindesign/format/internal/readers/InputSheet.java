package dev.traindesign.format.internal.readers;

import dev.traindesign.model.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filled rows of a CSV file or of one sheet.
 *
 * @param name null for CSV
 * @param whole false if reading stopped because the sheet plainly holds something else
 * @param commaSeparated whether rows were split at commas, which may also have split a number
 * @param remarks what is worth a warning if a table of this sheet is used
 */
public record InputSheet(
        @Nullable String name, List<InputRow> rows, boolean whole, boolean commaSeparated, List<Fault> remarks) {}
