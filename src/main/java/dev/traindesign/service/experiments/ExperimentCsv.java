package dev.traindesign.service.experiments;

import dev.traindesign.format.PlainCsv;
import dev.traindesign.solver.internal.parameters.ParameterCatalogue;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An experiment's summary with a row for each cell. The headings are the JSON's names. */
final class ExperimentCsv {
    private record Column(String heading, Function<CellJson, @Nullable Object> value) {}

    private static final List<Column> COLUMNS = Stream.of(
                    Stream.of(
                            new Column("instanceId", CellJson::instanceId),
                            new Column("instanceName", CellJson::instanceName)),
                    parameterColumns(),
                    Stream.of(
                            new Column("total", cell -> cell.jobs().total()),
                            new Column("completed", cell -> cell.jobs().completed()),
                            new Column("minCost", CellJson::minCost),
                            new Column("meanCost", CellJson::meanCost),
                            new Column("maxCost", CellJson::maxCost),
                            new Column("meanSeconds", CellJson::meanSeconds),
                            new Column("lowerBound", CellJson::lowerBound),
                            new Column("gapPercent", CellJson::gapPercent),
                            new Column("paperBound", CellJson::paperBound),
                            new Column("paperGapPercent", CellJson::paperGapPercent),
                            new Column("bestJobId", CellJson::bestJobId)))
            .flatMap(columns -> columns)
            .toList();

    private ExperimentCsv() {}

    /** A cell has many seeds, and no start plan. */
    private static Stream<Column> parameterColumns() {
        return ParameterCatalogue.ALL.stream()
                .filter(parameter -> !parameter.equals(ParameterCatalogue.SEED) && !parameter.needsStartPlan())
                .map(parameter ->
                        new Column(parameter.name(), cell -> cell.parameters().get(parameter)));
    }

    static byte[] write(List<CellJson> cells) {
        return PlainCsv.write(
                COLUMNS.stream().map(Column::heading).toList(),
                cells.stream()
                        .map(cell -> COLUMNS.stream()
                                .map(column -> column.value().apply(cell))
                                .toList())
                        .toList());
    }
}
