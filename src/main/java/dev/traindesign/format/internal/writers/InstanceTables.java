package dev.traindesign.format.internal.writers;

import static dev.traindesign.format.internal.writers.OutputTable.row;

import dev.traindesign.format.internal.tables.Heading;
import dev.traindesign.format.internal.tables.TableKind;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays an instance out as the competition's tables. What those cannot say goes into further columns and a sixth table. */
public final class InstanceTables {
    private InstanceTables() {}

    public static List<OutputTable> of(Instance instance) {
        return List.of(
                stations(instance.stations()),
                table(
                        TableKind.BLOCKS,
                        instance.blocks(),
                        b -> row(b.id(), b.origin(), b.destination(), b.cars(), b.lengthFeet(), b.weightTons())),
                table(
                        TableKind.LINKS,
                        instance.links(),
                        l -> row(l.from(), l.to(), l.miles(), l.maxLengthFeet(), l.maxWeightTons(), l.maxTrains())),
                table(TableKind.CREW_SEGMENTS, instance.crewSegments(), s -> row(s.from(), s.to())),
                // A required table comes last, so that a file that is cut short never passes for whole.
                settings(TableKind.OPTIONS, instance),
                settings(TableKind.PARAMETERS, instance));
    }

    private static OutputTable stations(List<Station> stations) {
        OutputTable full = table(
                TableKind.STATIONS,
                stations,
                s -> row(s.id(), s.swapCost(), s.latitude(), s.longitude(), s.x(), s.y()));
        List<Integer> used = IntStream.range(0, full.headings().size())
                .filter(column -> full.rows().stream().anyMatch(row -> row.get(column) != null))
                .boxed()
                .toList();
        return new OutputTable(
                full.sheet(),
                full.title(),
                used.stream().map(full.headings()::get).toList(),
                full.rows().stream()
                        .map(row -> row(used.stream().map(row::get).toArray()))
                        .toList());
    }

    private static OutputTable settings(TableKind section, Instance instance) {
        List<Heading> settings = TableKind.SETTINGS.stream()
                .filter(setting -> setting.required() == (section == TableKind.PARAMETERS))
                .filter(setting -> setting(instance, setting) != null)
                .toList();
        return table(section, settings, setting -> row(setting.title(), setting(instance, setting)));
    }

    static @Nullable Object setting(Instance instance, Heading setting) {
        UnitCosts costs = instance.costs();
        Limits limits = instance.limits();
        return switch (setting.field()) {
            case "/name" -> instance.name();
            case "/costs/trainStart" -> costs.trainStart();
            case "/costs/trainMile" -> costs.trainMile();
            case "/costs/workEvent" -> costs.workEvent();
            case "/costs/carMile" -> costs.carMile();
            case "/costs/crewImbalance" -> costs.crewImbalance();
            case "/costs/trainImbalance" -> costs.trainImbalance();
            case "/costs/missedCar" -> costs.missedCar();
            case "/limits/blocksPerTrain" -> limits.blocksPerTrain();
            case "/limits/swapsPerBlock" -> limits.swapsPerBlock();
            case "/limits/workEventsPerTrain" -> limits.workEventsPerTrain();
            case "/limits/linkTrainsCounted" -> limits.linkTrainsCounted();
            case "/limits/blocksCounted" -> limits.blocksCounted();
            default -> throw new IllegalArgumentException(setting.field());
        };
    }

    private static <T> OutputTable table(TableKind section, List<T> items, Function<T, List<@Nullable Object>> row) {
        return new OutputTable(
                "Input-" + section.title(),
                section.title(),
                section.columns().stream().map(Heading::title).toList(),
                items.stream().map(row).toList());
    }
}
