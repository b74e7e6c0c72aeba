package dev.traindesign.bound;

import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Station;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Tries every way to put the blocks on given trains. Only a block that returns to ground it has left is passed over. */
final class Loadings {
    record Loading(double cost, List<Itinerary> itineraries) {}

    private record Stay(int train, int from, int to) {}

    /** Its cost leaves out the work events. */
    private record Way(List<Stay> stays, double cost) {}

    private final Instance instance;
    private final List<String> ids;
    private final Link[][] links;
    private final List<List<Way>> ways = new ArrayList<>();
    private final Way[] chosen;
    private final double[] leastFrom;
    private List<List<Integer>> trains;
    private double ceiling;
    private Loading best;

    Loadings(Instance instance, Link[][] links) {
        this.instance = instance;
        this.links = links;
        ids = instance.stations().stream().map(Station::id).toList();
        chosen = new Way[instance.blocks().size()];
        leastFrom = new double[chosen.length + 1];
    }

    static String trainId(int number) {
        return "t" + number;
    }

    /** Null if none costs less than the ceiling. */
    Loading cheapest(List<List<Integer>> routes, double below) {
        trains = routes;
        ceiling = below - 1e-7;
        best = null;
        ways.clear();
        for (int number = chosen.length - 1; number >= 0 && leastFrom[number + 1] < ceiling; number--) {
            Block block = instance.blocks().get(number);
            double missed = block.cars() * instance.missedCarCost(block).doubleValue();
            List<Way> own = new ArrayList<>(List.of(new Way(List.of(), missed)));
            listWays(block, List.of(ids.indexOf(block.origin())), new Way(List.of(), 0), own);
            own.sort(Comparator.comparingDouble(Way::cost));
            ways.add(0, own);
            leastFrom[number] = leastFrom[number + 1] + own.get(0).cost;
        }
        if (ways.size() == chosen.length) {
            choose(0, 0, 0);
        }
        return best;
    }

    private void listWays(Block block, List<Integer> ground, Way way, List<Way> found) {
        int at = ground.get(ground.size() - 1);
        if (ids.get(at).equals(block.destination())) {
            found.add(way);
            return;
        }
        Station yard = instance.stations().get(at);
        double perCar =
                yard.swapCostPerCar() == null ? 0 : yard.swapCostPerCar().doubleValue();
        double swap = way.stays.isEmpty() ? 0 : yard.swapCost().doubleValue() + perCar * block.cars();
        double perMile = block.cars() * instance.costs().carMile().doubleValue();
        for (int train = 0; train < trains.size() && way.stays.size() <= instance.maxSwaps(block); train++) {
            List<Integer> route = trains.get(train);
            for (int from = 0; from < route.size(); from++) {
                double cost = way.cost + swap;
                for (int to = from + 1; to < route.size() && route.get(from) == at; to++) {
                    cost += perMile
                            * links[route.get(to - 1)][route.get(to)].miles().doubleValue();
                    if (!ground.contains(route.get(to))) {
                        Way longer =
                                new Way(ExhaustiveSearch.joined(way.stays, List.of(new Stay(train, from, to))), cost);
                        listWays(block, ExhaustiveSearch.joined(ground, List.of(route.get(to))), longer, found);
                    }
                }
            }
        }
    }

    private void choose(int block, double travel, double work) {
        if (travel + work + leastFrom[block] >= ceiling) {
            return;
        }
        if (block == chosen.length) {
            ceiling = travel + work - 1e-7;
            best = new Loading(
                    travel + work,
                    IntStream.range(0, block).mapToObj(this::itinerary).toList());
            return;
        }
        for (Way way : ways.get(block)) {
            if (travel + way.cost + work + leastFrom[block + 1] >= ceiling) {
                return;
            }
            chosen[block] = way;
            double events = 0;
            for (int train = 0; train < trains.size(); train++) {
                events += workEvents(train, block + 1);
            }
            if (Double.isFinite(events) && yardsHold(block + 1)) {
                choose(
                        block + 1,
                        travel + way.cost,
                        events * instance.costs().workEvent().doubleValue());
            }
        }
    }

    private double maxTons(Link link, int from) {
        boolean reverse = link.maxWeightTonsReverse() != null && link.to().equals(ids.get(from));
        return (reverse ? link.maxWeightTonsReverse() : link.maxWeightTons()).doubleValue();
    }

    /** With the first blocks loaded. */
    private boolean yardsHold(int blocks) {
        int[] swapped = new int[ids.size()];
        BitSet[] worked = new BitSet[trains.size()];
        Arrays.setAll(worked, train -> new BitSet());
        for (int block = 0; block < blocks; block++) {
            for (Stay stay : chosen[block].stays) {
                worked[stay.train].set(stay.from);
                worked[stay.train].set(stay.to);
                if (!stay.equals(chosen[block].stays.get(0))) {
                    swapped[trains.get(stay.train).get(stay.from)] +=
                            instance.blocks().get(block).cars();
                }
            }
        }
        int[] events = new int[ids.size()];
        for (int train = 0; train < worked.length; train++) {
            List<Integer> route = trains.get(train);
            worked[train].set(0);
            worked[train].set(route.size() - 1);
            worked[train].stream().forEach(position -> events[route.get(position)]++);
        }
        return IntStream.range(0, ids.size()).allMatch(at -> {
            Station yard = instance.stations().get(at);
            return (yard.maxTrainsWorked() == null || events[at] <= yard.maxTrainsWorked())
                    && (yard.maxSwappedCars() == null || swapped[at] <= yard.maxSwappedCars());
        });
    }

    /** With the first blocks loaded; infinite if that breaks a limit of the train. */
    private double workEvents(int train, int blocks) {
        List<Integer> route = trains.get(train);
        Limits limits = instance.limits();
        int[] aboard = new int[route.size()];
        double[] feet = new double[route.size()];
        double[] tons = new double[route.size()];
        BitSet stops = new BitSet();
        int rides = 0;
        boolean within = true;
        for (int number = 0; number < blocks; number++) {
            Block block = instance.blocks().get(number);
            for (Stay stay : chosen[number].stays) {
                for (int i = stay.from; i < stay.to && stay.train == train; i++) {
                    Link link = links[route.get(i)][route.get(i + 1)];
                    aboard[i]++;
                    feet[i] += block.lengthFeet().doubleValue();
                    tons[i] += block.weightTons().doubleValue();
                    within &= aboard[i] <= limits.blocksPerTrain()
                            && feet[i] <= link.maxLengthFeet().doubleValue() + 1e-7
                            && tons[i] <= maxTons(link, route.get(i)) + 1e-7;
                }
                if (stay.train == train) {
                    rides++;
                    stops.set(stay.from);
                    stops.set(stay.to);
                }
            }
        }
        int events = stops.get(1, route.size() - 1).cardinality();
        within &= events <= limits.workEventsPerTrain()
                && (limits.blocksCounted() == Limits.BlocksCounted.AT_ONCE || rides <= limits.blocksPerTrain());
        return within ? events : Double.POSITIVE_INFINITY;
    }

    private Itinerary itinerary(int block) {
        return new Itinerary(
                instance.blocks().get(block).id(),
                chosen[block].stays.stream()
                        .map(stay -> new Ride(trainId(stay.train), stay.from, stay.to))
                        .toList());
    }
}
