package dev.traindesign.service.experiments;

import dev.traindesign.format.PlainCsv;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An experiment's summary with a row for each cell. The headings are the JSON's names. */
final class ExperimentCsv {
    private record Column(String heading, Function<CellJson, @Nullable Object> value) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("instanceId", CellJson::instanceId),
            new Column("instanceName", CellJson::instanceName),
            new Column("algorithm", cell -> cell.parameters().algorithm()),
            new Column("timeLimitSeconds", cell -> cell.parameters().timeLimitSeconds()),
            new Column("maxIterations", cell -> cell.parameters().maxIterations()),
            new Column("threads", cell -> cell.parameters().threads()),
            new Column("initialTemperature", cell -> cell.parameters().initialTemperature()),
            new Column("finalTemperature", cell -> cell.parameters().finalTemperature()),
            new Column("targetGapPercent", cell -> cell.parameters().targetGapPercent()),
            new Column("coolingFactor", cell -> cell.parameters().coolingFactor()),
            new Column("cycleLength", cell -> cell.parameters().cycleLength()),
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
            new Column("bestJobId", CellJson::bestJobId));

    private ExperimentCsv() {}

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
