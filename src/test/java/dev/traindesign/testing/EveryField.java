package dev.traindesign.testing;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.internal.fields.BlockFields;
import dev.traindesign.model.internal.fields.CrewSegmentFields;
import dev.traindesign.model.internal.fields.Fields;
import dev.traindesign.model.internal.fields.InstanceFields;
import dev.traindesign.model.internal.fields.ItineraryFields;
import dev.traindesign.model.internal.fields.Kind;
import dev.traindesign.model.internal.fields.LinkFields;
import dev.traindesign.model.internal.fields.PlanFields;
import dev.traindesign.model.internal.fields.RideFields;
import dev.traindesign.model.internal.fields.StationFields;
import dev.traindesign.model.internal.fields.TrainFields;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An instance and a feasible plan in which no field has its default, and no two have one value. A field that is not
 * named here gets a value by its kind, so a new one is tested unasked.
 */
public final class EveryField {
    private int next = 30;

    public static final Instance EVERY_FIELD = new EveryField().instance();

    public static final Plan PLAN = new EveryField().plan();

    private Instance instance() {
        return filled(
                InstanceFields.ALL,
                Map.of(
                        "stations",
                                List.of(
                                        filled(StationFields.ALL, Map.of("id", "B")),
                                        filled(StationFields.ALL, Map.of("id", "A", "terminal", true)),
                                        filled(StationFields.ALL, Map.of("id", "C", "terminal", true))),
                        "links",
                                List.of(
                                        filled(
                                                LinkFields.ALL,
                                                Map.of("from", "A", "to", "B", "miles", new BigDecimal("10.5"))),
                                        filled(
                                                LinkFields.ALL,
                                                Map.of("from", "B", "to", "C", "miles", new BigDecimal("11.5")))),
                        "crewSegments",
                                List.of(
                                        filled(CrewSegmentFields.ALL, Map.of("from", "A", "to", "B")),
                                        filled(CrewSegmentFields.ALL, Map.of("from", "B", "to", "C"))),
                        "blocks",
                                List.of(filled(
                                        BlockFields.ALL,
                                        Map.of(
                                                "id",
                                                "b1",
                                                "origin",
                                                "B",
                                                "destination",
                                                "C",
                                                "cars",
                                                2,
                                                "lengthFeet",
                                                new BigDecimal("30.5"),
                                                "weightTons",
                                                new BigDecimal("20.5"),
                                                "missedCarCost",
                                                new BigDecimal("900000.5"))))));
    }

    private Plan plan() {
        Ride ride = filled(RideFields.ALL, Map.of("train", "t1", "pickupIndex", 1, "setOutIndex", 2));
        return filled(
                PlanFields.ALL,
                Map.of(
                        "trains",
                                List.of(filled(
                                        TrainFields.ALL,
                                        Map.of(
                                                "id",
                                                "t1",
                                                "route",
                                                List.of("A", "B", "C"),
                                                "crewChanges",
                                                List.of(1),
                                                "departureMinutes",
                                                List.of(10, 400)))),
                        "blocks", List.of(filled(ItineraryFields.ALL, Map.of("id", "b1", "rides", List.of(ride))))));
    }

    private <R> R filled(Fields<R> fields, Map<String, Object> given) {
        return fields.create(field -> given.containsKey(field.name())
                ? given.get(field.name())
                : unusual(field.kind(), field.defaultValue()));
    }

    private Object unusual(Kind<?> kind, Object usual) {
        next++;
        if (kind instanceof Fields<?> fields) {
            return filled(fields, Map.of());
        } else if (kind instanceof Kind.ListOf<?> list) {
            return List.of(unusual(list.item(), null), unusual(list.item(), null));
        } else if (kind instanceof Kind.Choice<?> choice) {
            return choice.names().stream()
                    .map(choice::named)
                    .filter(value -> !value.equals(usual))
                    .findFirst()
                    .orElseThrow();
        } else if (kind instanceof Kind.Flag) {
            return !Objects.equals(usual, true);
        } else if (kind instanceof Kind.Coordinate) {
            return BigDecimal.valueOf(-10L * next - 1, 2);
        } else if (kind instanceof Kind.Count count) {
            return Math.min(next, count.most());
        } else if (kind instanceof Kind.Figure) {
            return BigDecimal.valueOf(100L * next + 25, 2);
        }
        return kind instanceof Kind.Text ? "text " + next : kind instanceof Kind.StationId ? "A" : (Object) next;
    }
}
