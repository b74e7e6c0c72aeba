package dev.traindesign.evaluation.internal.repair;

import dev.traindesign.evaluation.internal.audit.Railroad;
import dev.traindesign.evaluation.internal.audit.Yards;
import dev.traindesign.evaluation.internal.limits.Consist;
import dev.traindesign.evaluation.internal.limits.Limit;
import dev.traindesign.evaluation.internal.limits.LoadLimit.Hop;
import dev.traindesign.evaluation.internal.limits.TrainLimit;
import dev.traindesign.evaluation.internal.limits.TrainLimit.TrainWork;
import dev.traindesign.evaluation.internal.limits.YardWork;
import dev.traindesign.model.Block;
import dev.traindesign.model.Link;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a feasible train carries so far, as blocks are put aboard and taken off one ride at a time. */
final class TrainRoom {
    private final Train train;
    private final Railroad railroad;
    private final Yards yards;
    private final List<Link> links;
    private final List<TrainLimit> metAtPickup;
    private final Consist[] aboard;
    private final int[] handled;
    private Consist carried = Consist.NONE;
    private int workEvents;

    TrainRoom(Train train, Railroad railroad, Yards yards) {
        this.train = train;
        this.railroad = railroad;
        this.yards = yards;
        List<String> route = train.route();
        links = railroad.links(route).stream().map(Objects::requireNonNull).toList();
        metAtPickup = railroad.rulebook().onTrains().stream()
                .filter(TrainLimit::metAtPickup)
                .toList();
        aboard = new Consist[links.size()];
        Arrays.fill(aboard, Consist.NONE);
        handled = new int[route.size()];
    }

    Train train() {
        return train;
    }

    /** Adds the ride, fit or not, and says which limit it breaks first. */
    Optional<String> add(Block block, Ride ride, boolean swap) {
        change(Consist.of(block), ride, swap);
        String name = "train " + train.id();
        TrainWork work = new TrainWork(carried, workEvents);
        int pickup = ride.pickupIndex();
        return overloaded(name, pickup, pickup + 1)
                .or(() -> Limit.refusal(metAtPickup, name, work))
                .or(() -> overloaded(name, pickup + 1, ride.setOutIndex()))
                .or(() -> Limit.refusal(railroad.rulebook().onTrains(), name, work))
                .or(() -> overfull(pickup))
                .or(() -> overfull(ride.setOutIndex()));
    }

    private Optional<String> overloaded(String name, int from, int to) {
        Optional<String> refusal = Optional.empty();
        for (int i = from; i < to && refusal.isEmpty(); i++) {
            refusal = Limit.refusal(
                    railroad.rulebook().onLoads(),
                    name,
                    new Hop(links.get(i), train.route().get(i), aboard[i]));
        }
        return refusal;
    }

    private Optional<String> overfull(int position) {
        Station station = Objects.requireNonNull(railroad.station(train.route().get(position)));
        return Limit.refusal(railroad.rulebook().onStations(), station.id(), yards.yard(station));
    }

    void remove(Block block, Ride ride, boolean swap) {
        change(Consist.of(block).negated(), ride, swap);
    }

    private void change(Consist by, Ride ride, boolean swap) {
        for (int i = ride.pickupIndex(); i < ride.setOutIndex(); i++) {
            aboard[i] = aboard[i].plus(by);
        }
        carried = carried.plus(by);
        if (swap) {
            yards.add(train.route().get(ride.pickupIndex()), YardWork.ofSwap(by));
        }
        for (int position : List.of(ride.pickupIndex(), ride.setOutIndex())) {
            if (position > 0 && position < handled.length - 1) {
                int events = Integer.signum(handled[position] + by.blocks()) - Integer.signum(handled[position]);
                if (events != 0) {
                    workEvents += events;
                    yards.add(train.route().get(position), YardWork.ofWorkEvents(events));
                }
                handled[position] += by.blocks();
            }
        }
    }
}
