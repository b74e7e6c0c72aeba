package dev.traindesign.solver.replanning;

import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.evaluation.PlanRepair;
import dev.traindesign.evaluation.Violation;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Train;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the train that each pin means, and checks that they can all run. */
final class Pins {
    private final @Nullable Map<String, List<Train>> startTrains;
    private final Instance instance;
    private final PlanRepair repair;
    private final List<Fault> faults = new ArrayList<>();

    Pins(Instance instance, @Nullable Plan startPlan, PlanRepair repair) {
        this.instance = instance;
        startTrains = startPlan == null ? null : startPlan.trains().stream().collect(Collectors.groupingBy(Train::id));
        this.repair = repair;
    }

    /** The pinned trains by id. */
    Map<String, Train> hold(List<Pin> pins) {
        Map<String, Train> held = new LinkedHashMap<>();
        for (Pin pin : pins) {
            Train given = pin.train() != null ? pin.train() : fromStartPlan(pin);
            if (given == null) {
                continue;
            }
            Train train = instance.timing() == null ? given.withoutTimes() : given;
            Train sameId = held.putIfAbsent(train.id(), train);
            if (sameId == null) {
                for (String obstacle : repair.pin(train)) {
                    refuse(
                            pin,
                            "This pin cannot hold. " + obstacle,
                            "Correct the train, or unpin it or another train that takes its room.");
                }
            } else if (!sameId.equals(train)) {
                refuse(
                        pin,
                        "Two different trains are pinned with this id.",
                        "Give each pinned train an id of its own.");
            }
        }
        if (faults.isEmpty()) {
            checkTimes(pins, held);
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
        return held;
    }

    /** The trains that are pinned with times must be able to run together. */
    private void checkTimes(List<Pin> pins, Map<String, Train> held) {
        List<Train> timed = held.values().stream()
                .filter(train -> !train.departureMinutes().isEmpty())
                .toList();
        if (timed.isEmpty()) {
            return;
        }
        Map<String, Pin> byId = pins.stream().collect(Collectors.toMap(Pin::id, pin -> pin, (first, again) -> first));
        for (Violation violation : new Evaluator(instance)
                .evaluate(Plan.empty(instance).withTrains(timed))
                .violations()) {
            // Routes have passed, so each pointer is /trains/N/departureMinutes or below.
            Train train = timed.get(Integer.parseInt(violation.pointer().split("/", -1)[2]));
            refuse(
                    Objects.requireNonNull(byId.get(train.id())),
                    "This pin's times cannot hold. " + violation.message(),
                    "Correct its times, or pin the whole train without departureMinutes.");
        }
    }

    private @Nullable Train fromStartPlan(Pin pin) {
        if (startTrains == null) {
            refuse(
                    pin,
                    "A train is pinned by its id, but there is no start plan.",
                    "Give a start plan, or pin the whole train: its id, route and crewChanges.");
            return null;
        }
        List<Train> found = startTrains.getOrDefault(pin.id(), List.of());
        if (found.size() == 1) {
            return found.get(0);
        }
        refuse(
                pin,
                "The start plan has " + (found.isEmpty() ? "no train" : found.size() + " trains") + " with this id.",
                "Pin the id of one of its trains, or the whole train: its id, route and crewChanges.");
        return null;
    }

    private void refuse(Pin pin, String message, String remedy) {
        faults.add(new Fault(pin.place(), pin.id(), message, remedy));
    }
}
