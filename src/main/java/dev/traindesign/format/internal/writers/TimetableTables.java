package dev.traindesign.format.internal.writers;

import static dev.traindesign.format.internal.writers.OutputTable.row;
import static dev.traindesign.model.internal.costs.CostComponent.hours;

import dev.traindesign.format.internal.text.ClockTime;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.Solution.TrainDetail;
import dev.traindesign.model.timing.TripPlan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What time adds to a solution's tables. An untimed solution gives no rows. */
final class TimetableTables {
    private TimetableTables() {}

    static OutputTable timetable(Solution solution) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (TrainDetail train : solution.trains()) {
            List<Integer> departures = train.train().departureMinutes();
            Set<Integer> crewChanges = Set.copyOf(train.train().crewChanges());
            for (int i = 0; !departures.isEmpty() && i <= departures.size(); i++) {
                Solution.Stop stop = train.stops().get(i);
                Long arrives = i == 0 ? null : train.arrivalMinutes().get(i - 1);
                Integer leaves = i == departures.size() ? null : departures.get(i);
                String does = Stream.of(
                                stop.setOut().isEmpty() ? "" : "sets out " + String.join(", ", stop.setOut()),
                                stop.pickedUp().isEmpty() ? "" : "picks up " + String.join(", ", stop.pickedUp()),
                                crewChanges.contains(i) ? "changes crew" : "")
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining("; "));
                rows.add(row(
                        train.train().id(),
                        stop.station(),
                        stop.miles(),
                        arrives == null ? null : ClockTime.write(arrives),
                        leaves == null ? null : ClockTime.write(leaves),
                        arrives == null || leaves == null ? null : leaves - arrives,
                        does.isEmpty() ? null : does));
            }
        }
        return new OutputTable(
                        "Output-Timetable",
                        "Timetable",
                        List.of("Train", "Station", "Mile", "Arrives", "Departs", "Stands (Minutes)", "Does"),
                        rows)
                .inGroups();
    }

    static OutputTable tripPlans(Solution solution) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (BlockDetail block : solution.blocks()) {
            TripPlan trip = block.tripPlan();
            for (int i = 0; trip != null && i < trip.rides().size(); i++) {
                TripPlan.TimedRide ride = trip.rides().get(i);
                boolean last = i == trip.rides().size() - 1;
                rows.add(row(
                        block.id(),
                        ride.train(),
                        block.rides().get(i).from(),
                        hours(BigDecimal.valueOf(ride.waitMinutes())),
                        ClockTime.write(ride.departureMinute()),
                        block.rides().get(i).to(),
                        ClockTime.write(ride.arrivalMinute()),
                        last ? hours(BigDecimal.valueOf(trip.transitMinutes())) : null,
                        last ? hours(trip.lateMinutes()) : null));
            }
        }
        return new OutputTable(
                        "Output-Trip Plans",
                        "Trip Plans",
                        List.of(
                                "Block",
                                "Train",
                                "From",
                                "Waits (Hours)",
                                "Departs",
                                "To",
                                "Arrives",
                                "Transit (Hours)",
                                "Late (Hours)"),
                        rows)
                .inGroups();
    }
}
