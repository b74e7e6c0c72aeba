package dev.traindesign.format.internal.columns;

import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.Fields;
import dev.traindesign.model.internal.fields.InstanceFields;
import dev.traindesign.model.internal.fields.Kind;
import dev.traindesign.model.internal.fields.LimitFields;
import dev.traindesign.model.internal.fields.UnitCostFields;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The catalogue's fields as the columns and parameters of tables, with the few headings that are no fields. */
public final class Headings {

    static final Heading CREW_CHANGE = Heading.of(
            "crewChange",
            Kind.FLAG,
            Heading.Need.IMPORT_ONLY,
            List.of(
                    "Crew change",
                    "Crew change point",
                    "Is crew change",
                    "Crew change flag",
                    "Crew base",
                    "Crew depot",
                    "Crew terminal",
                    "Crew point",
                    "Crew"));

    static final List<Heading> PARAMETERS =
            namesAndValues(List.of("Parameters", "Name", "Setting", "Item", "Key"), List.of("Values", "Amount"));

    static final List<Heading> OPTIONS = namesAndValues(List.of("Option"), List.of("Value"));

    /** Parameters are written in the order of the competition's own files. */
    private static final List<Field<?, ?>> COMPETITION_ORDER = List.of(
            UnitCostFields.CREW_IMBALANCE,
            UnitCostFields.TRAIN_IMBALANCE,
            UnitCostFields.TRAIN_MILE,
            UnitCostFields.CAR_MILE,
            UnitCostFields.WORK_EVENT,
            LimitFields.BLOCKS_PER_TRAIN,
            LimitFields.SWAPS_PER_BLOCK,
            LimitFields.WORK_EVENTS_PER_TRAIN,
            UnitCostFields.TRAIN_START,
            UnitCostFields.MISSED_CAR);

    /** The rows of the Parameters and Options tables, by JSON pointer. Either table may hold any of them. */
    public static final List<Heading> SETTINGS = settings("", InstanceFields.ALL)
            .sorted(Comparator.comparingInt(setting -> position(setting.getValue())))
            .map(setting -> of(setting.getKey(), setting.getValue()))
            .toList();

    private Headings() {}

    private static List<Heading> namesAndValues(List<String> names, List<String> values) {
        return List.of(
                Heading.of("parameter", Kind.TEXT, Heading.Need.ESSENTIAL, names),
                Heading.of("value", Kind.TEXT, Heading.Need.ESSENTIAL, values));
    }

    static Heading of(String name, Field<?, ?> field) {
        Heading.Need need = field.isEssential()
                ? Heading.Need.ESSENTIAL
                : field.isRequired() ? Heading.Need.REQUIRED : Heading.Need.OPTIONAL;
        return Heading.of(name, field.kind(), need, field.headings());
    }

    /** Every field that is in no table, by its pointer. */
    private static Stream<Map.Entry<String, Field<?, ?>>> settings(String pointer, Fields<?> fields) {
        return fields.list().stream()
                .filter(field -> !field.isTable())
                .flatMap(field -> field.kind() instanceof Fields<?> group
                        ? settings(pointer + "/" + field.name(), group)
                        : Stream.of(Map.<String, Field<?, ?>>entry(pointer + "/" + field.name(), field)));
    }

    private static int position(Field<?, ?> setting) {
        return COMPETITION_ORDER.contains(setting) ? COMPETITION_ORDER.indexOf(setting) : COMPETITION_ORDER.size();
    }

    /** The parameter that a text names. */
    public static Optional<Heading> setting(String text) {
        Label label = Label.of(text);
        return SETTINGS.stream()
                .filter(setting -> label.distance(setting) != Label.UNLIKE)
                .min(Comparator.comparingInt(label::distance));
    }
}
