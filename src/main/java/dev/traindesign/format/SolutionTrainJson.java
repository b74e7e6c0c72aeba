package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.model.Solution.Stop;
import dev.traindesign.model.Solution.TrainDetail;
import dev.traindesign.model.Train;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(name = "SolutionTrain", description = "A train, with its totals and stops.")
public record SolutionTrainJson(
        @Schema(requiredMode = REQUIRED, description = "The train's id.")
        String id,

        @Schema(requiredMode = REQUIRED, description = "The ids of the stations it passes, in order.")
        List<String> route,

        @Schema(
                requiredMode = REQUIRED,
                description = "The positions in the route, from 0, at which one leg ends and the next begins.")
        List<Integer> crewChanges,

        @Schema(requiredMode = REQUIRED, description = "The length of its route (miles).")
        BigDecimal miles,

        @Schema(requiredMode = REQUIRED, description = "The number of its work events.")
        int workEvents,

        @Schema(
                requiredMode = REQUIRED,
                description = "One entry for each position of the route, whether or not the train works there.")
        List<StopJson> stops,

        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @Schema(
                description =
                        "In a timed plan: when it enters each link of its route (minutes from the start of the cycle in which it leaves).")
        @Nullable
        List<Integer> departureMinutes,

        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        @Schema(description = "In a timed plan: when it reaches the end of each link (minutes, counted alike).")
        @Nullable
        List<Long> arrivalMinutes) {

    public SolutionTrainJson(
            String id,
            List<String> route,
            List<Integer> crewChanges,
            BigDecimal miles,
            int workEvents,
            List<StopJson> stops) {
        this(id, route, crewChanges, miles, workEvents, stops, null, null);
    }

    static SolutionTrainJson of(TrainDetail detail) {
        Train train = detail.train();
        Set<Integer> crewChanges = Set.copyOf(train.crewChanges());
        return new SolutionTrainJson(
                train.id(),
                train.route(),
                train.crewChanges(),
                detail.miles(),
                detail.workEvents(),
                IntStream.range(0, detail.stops().size())
                        .mapToObj(i -> StopJson.of(
                                i, crewChanges.contains(i), detail.stops().get(i)))
                        .toList(),
                train.departureMinutes(),
                detail.arrivalMinutes());
    }

    TrainDetail toDetail() {
        return new TrainDetail(
                new Train(id, route, crewChanges, Objects.requireNonNullElse(departureMinutes, List.of())),
                stops.stream().map(StopJson::toStop).toList(),
                Objects.requireNonNullElse(arrivalMinutes, List.of()));
    }

    @Schema(name = "Stop", description = "A position of a train's route.")
    public record StopJson(
            @Schema(requiredMode = REQUIRED, description = "The position in the route, from 0.")
            int index,

            @Schema(requiredMode = REQUIRED, description = "The station's id.")
            String station,

            @Schema(requiredMode = REQUIRED, description = "The distance from the start of the route (miles).")
            BigDecimal miles,

            @Schema(requiredMode = REQUIRED, description = "Whether one leg ends here and the next begins.")
            boolean crewChange,

            @Schema(
                    requiredMode = REQUIRED,
                    description =
                            "Whether this is a work event: a pickup or set-out between the first and last positions.")
            boolean workEvent,

            @Schema(requiredMode = REQUIRED, description = "The ids of the blocks set out here.")
            List<String> setOut,

            @Schema(requiredMode = REQUIRED, description = "The ids of the blocks picked up here.")
            List<String> pickedUp,

            @Schema(requiredMode = REQUIRED, description = "The ids of the blocks aboard on leaving.")
            List<String> aboard,

            @Schema(requiredMode = REQUIRED, description = "The number of cars aboard on leaving.")
            long cars,

            @Schema(requiredMode = REQUIRED, description = "The length of the blocks aboard on leaving (feet).")
            BigDecimal lengthFeet,

            @Schema(requiredMode = REQUIRED, description = "The weight of the blocks aboard on leaving (tons).")
            BigDecimal weightTons) {
        static StopJson of(int index, boolean crewChange, Stop stop) {
            return new StopJson(
                    index,
                    stop.station(),
                    stop.miles(),
                    crewChange,
                    stop.workEvent(),
                    stop.setOut(),
                    stop.pickedUp(),
                    stop.aboard(),
                    stop.cars(),
                    stop.lengthFeet(),
                    stop.weightTons());
        }

        Stop toStop() {
            return new Stop(station, miles, workEvent, setOut, pickedUp, aboard, cars, lengthFeet, weightTons);
        }
    }
}
