package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.TableKind;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user has settled about one file or sheet.
 *
 * @param kind the table that it holds, if that is settled
 * @param columns by heading, the field that a column holds, or {@link #IGNORE}
 * @param units by heading, the unit of a column's figures
 */
public record TableMapping(@Nullable TableKind kind, Map<String, String> columns, Map<String, String> units) {
    public static final String IGNORE = "ignore";
    public static final TableMapping NONE = new TableMapping(null, Map.of(), Map.of());
}
