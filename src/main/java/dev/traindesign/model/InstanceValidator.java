package dev.traindesign.model;

import dev.traindesign.model.internal.StationIndex;
import dev.traindesign.model.internal.TimingChecks;
import dev.traindesign.model.internal.ValueChecks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds everything that is wrong with an instance, and tidies what is harmless. */
public final class InstanceValidator {
    private static final int MOST_CARS = 1_000_000;

    /** Serves as "no limit", and can still be doubled in an {@code int}. */
    private static final int LARGEST_LIMIT = 1_000_000_000;

    private static final BigDecimal MOST_MILES = new BigDecimal("100000000000");
    private static final BigDecimal POLE = BigDecimal.valueOf(90);
    private static final BigDecimal DATE_LINE = BigDecimal.valueOf(180);

    private final Instance draft;
    private final ValueChecks check;
    private final StationIndex index;
    private final TimingChecks timingChecks;

    private InstanceValidator(Instance draft, ValueChecks check) {
        this.draft = draft;
        this.check = check;
        this.timingChecks = new TimingChecks(draft.timing(), check);
        this.index = new StationIndex(draft.stations().size());
    }

    /** As {@link #validate(Instance, Function, Faults)}, for an instance that came from no file. */
    public static Instance validate(Instance draft) {
        return validate(draft, Place::ofPointer, new Faults());
    }

    /**
     * Returns the instance with ids trimmed, figures rounded and repeated crew segments dropped.
     *
     * @param places where in the input the value with a JSON pointer, such as "/links/3/miles", came from
     * @param faults what the reader has found so far; receives the warnings
     * @throws InvalidInputException if the reader or this check found an error
     */
    public static Instance validate(Instance draft, Function<String, Place> places, Faults faults) {
        InstanceValidator validator = new InstanceValidator(draft, new ValueChecks(places, faults));
        Instance instance = validator.instance();
        faults.throwIfAny();
        // A value that is wrong would also spoil its total.
        validator.totals(instance);
        faults.throwIfAny();
        return instance;
    }

    private Instance instance() {
        String name = draft.name();
        return new Instance(
                name == null || Ids.trim(name).isEmpty() ? null : check.text("/name", "name", Ids.trim(name)),
                stations(),
                links(),
                crewSegments(),
                blocks(),
                costs(draft.costs()),
                limits(draft.limits()),
                timingChecks.timing());
    }

    /** Any sum over links or blocks must fit a {@code long} in millionths, and any sum of cars an {@code int}. */
    private void totals(Instance instance) {
        timingChecks.runs(instance);
        List<Block> blocks = instance.blocks();
        check.total("/links", "miles", instance.links().stream().map(Link::miles), MOST_MILES);
        check.total(
                "/blocks",
                "cars",
                blocks.stream().map(block -> BigDecimal.valueOf(block.cars())),
                BigDecimal.valueOf(LARGEST_LIMIT));
        check.total("/blocks", "feet", blocks.stream().map(Block::lengthFeet), Decimals.LARGEST);
        check.total("/blocks", "tons", blocks.stream().map(Block::weightTons), Decimals.LARGEST);
    }

    private List<Station> stations() {
        if (draft.stations().isEmpty()) {
            check.error("/stations", null, "There are no stations.", "List the railroad's stations.");
        }
        List<Station> stations = new ArrayList<>();
        for (Station station : draft.stations()) {
            String at = "/stations/" + stations.size();
            String id = check.text(at + "/id", "station id", station.id());
            Integer earlier = index.add(id);
            if (earlier != null) {
                repeatedId(at, id, "station", "/stations/" + earlier);
            }
            paired(at, "latitude", station.latitude(), "longitude", station.longitude());
            paired(at, "x", station.x(), "y", station.y());
            stations.add(new Station(
                    id,
                    check.figure(at + "/swapCost", "swap cost", station.swapCost()),
                    check.coordinate(at + "/latitude", "latitude", station.latitude(), POLE),
                    check.coordinate(at + "/longitude", "longitude", station.longitude(), DATE_LINE),
                    check.coordinate(at + "/x", "x coordinate", station.x(), Decimals.LARGEST),
                    check.coordinate(at + "/y", "y coordinate", station.y(), Decimals.LARGEST),
                    station.terminal(),
                    optionalLimit(at + "/maxTrainsWorked", "trains worked", station.maxTrainsWorked()),
                    optionalLimit(at + "/maxSwappedCars", "swapped cars", station.maxSwappedCars()),
                    check.figure(at + "/swapCostPerCar", "swap cost per car", station.swapCostPerCar()),
                    optionalLimit(at + "/workTracks", "work tracks", station.workTracks()),
                    timingChecks.swapMinutes(at, station)));
        }
        return stations;
    }

    private void paired(String at, String first, @Nullable BigDecimal one, String second, @Nullable BigDecimal other) {
        if ((one == null) != (other == null)) {
            String missing = one == null ? first : second;
            check.error(
                    at + "/" + missing,
                    null,
                    "The station's " + missing + " is missing.",
                    "Give both " + first + " and " + second + ", or neither.");
        }
    }

    private List<Link> links() {
        if (draft.links().isEmpty()) {
            check.warning("/links", null, "There are no links, so no train can run.", "List the railroad's links.");
        }
        List<Link> links = new ArrayList<>();
        Map<String, String> seen = new HashMap<>();
        for (Link link : draft.links()) {
            String at = "/links/" + links.size();
            String from = station(at + "/from", link.from());
            String to = station(at + "/to", link.to());
            String earlier = hasTwoEnds(at, "link", from, to) ? seen.putIfAbsent(pair(from, to), at) : null;
            if (earlier != null) {
                check.error(
                        at,
                        from + " - " + to,
                        "These stations already have a link, at " + check.where(earlier) + ".",
                        "List each link once: it runs both ways. Put a station on one of two parallel tracks.");
            }
            index.join(from, to);
            links.add(new Link(
                    from,
                    to,
                    miles(at + "/miles", link.miles()),
                    check.figure(at + "/maxLengthFeet", "length limit", link.maxLengthFeet()),
                    check.figure(at + "/maxWeightTons", "weight limit", link.maxWeightTons()),
                    check.count(at + "/maxTrains", "limit on trains", link.maxTrains(), 0, LARGEST_LIMIT),
                    check.optionalFigure(
                            at + "/maxWeightTonsReverse", "reverse weight limit", link.maxWeightTonsReverse()),
                    timingChecks.speed(at, link)));
        }
        return links;
    }

    private BigDecimal miles(String pointer, BigDecimal written) {
        BigDecimal miles = check.figure(pointer, "distance", written, Decimals.LONGEST_LINK);
        if (miles.signum() == 0) {
            check.error(pointer, written, "The link has no length.", "Give a distance above 0 miles.");
        }
        return miles;
    }

    private List<CrewSegment> crewSegments() {
        if (draft.crewSegments().isEmpty()) {
            check.warning("/crewSegments", null, "There are no crew segments, so no train can run.", "List them.");
        }
        List<CrewSegment> segments = new ArrayList<>();
        Map<String, String> seen = new HashMap<>();
        int number = 0;
        for (CrewSegment segment : draft.crewSegments()) {
            String at = "/crewSegments/" + number++;
            String from = station(at + "/from", segment.from());
            String to = station(at + "/to", segment.to());
            String earlier = hasTwoEnds(at, "crew segment", from, to) ? seen.putIfAbsent(pair(from, to), at) : null;
            if (earlier != null) {
                check.warning(
                        at,
                        from + " - " + to,
                        "The crew segment repeats the one at " + check.where(earlier) + ", and was dropped.",
                        "List each crew segment once: crews run it both ways.");
                continue;
            }
            if (!index.joined(from, to)) {
                check.warning(
                        at,
                        from + " - " + to,
                        "No links join the crew segment's end points, so no train can run it.",
                        "Add the missing links, or remove the crew segment.");
            }
            segments.add(new CrewSegment(from, to));
        }
        return segments;
    }

    private boolean hasTwoEnds(String at, String what, String from, String to) {
        if (check.isFaulty(at + "/from") || check.isFaulty(at + "/to") || from.isEmpty() || to.isEmpty()) {
            return false;
        }
        if (from.equals(to)) {
            check.error(at + "/to", to, "The " + what + " ends where it starts.", "Give two different stations.");
        }
        return !from.equals(to);
    }

    private static String pair(String from, String to) {
        return from.compareTo(to) < 0 ? from + "\n" + to : to + "\n" + from;
    }

    private List<Block> blocks() {
        if (draft.blocks().isEmpty()) {
            check.warning("/blocks", null, "There are no blocks, so there is nothing to plan.", "List the blocks.");
        }
        List<Block> blocks = new ArrayList<>();
        Map<String, Integer> seen = new HashMap<>();
        for (Block written : draft.blocks()) {
            String at = "/blocks/" + blocks.size();
            Block block = new Block(
                    check.text(at + "/id", "block id", written.id()),
                    station(at + "/origin", written.origin()),
                    station(at + "/destination", written.destination()),
                    check.count(at + "/cars", "number of cars", written.cars(), 1, MOST_CARS),
                    check.figure(at + "/lengthFeet", "length", written.lengthFeet()),
                    check.figure(at + "/weightTons", "weight", written.weightTons()),
                    check.optionalFigure(at + "/missedCarCost", "cost of a missed car", written.missedCarCost()),
                    optionalLimit(at + "/maxSwaps", "swaps", written.maxSwaps()),
                    timingChecks.readyMinute(at, written),
                    check.optionalFigure(at + "/dueHours", "promised transit time", written.dueHours()));
            Integer earlier = seen.putIfAbsent(block.id(), blocks.size());
            if (earlier != null) {
                repeatedId(at, block.id(), "block", "/blocks/" + earlier);
            }
            if (block.startsAtDestination()) {
                check.warning(
                        at,
                        block.id(),
                        "The block starts at its destination, " + block.origin() + ". It rides and costs nothing.",
                        "Check its origin and destination.");
            }
            blocks.add(block);
        }
        return blocks;
    }

    private void repeatedId(String at, String id, String what, String earlier) {
        check.error(
                at + "/id",
                id,
                "The " + what + " at " + check.where(earlier) + " has the same id.",
                "Give each " + what + " an id of its own.");
    }

    private String station(String pointer, String written) {
        String id = Ids.trim(written);
        String known = index.find(id);
        // With no stations at all, one error says so.
        if (known == null && !draft.stations().isEmpty()) {
            String lookalike = index.lookalike(id);
            check.error(
                    pointer,
                    written,
                    "No station has this id.",
                    lookalike == null || lookalike.isEmpty()
                            ? "Correct it, or add it to the stations."
                            : "Did you mean \"" + Fault.printable(lookalike) + "\"? Ids must match exactly.");
        }
        return known == null ? id : known;
    }

    private UnitCosts costs(UnitCosts costs) {
        return new UnitCosts(
                check.figure("/costs/trainStart", "cost of a train start", costs.trainStart()),
                check.figure("/costs/trainMile", "cost of a train mile", costs.trainMile()),
                check.figure("/costs/workEvent", "cost of a work event", costs.workEvent()),
                check.figure("/costs/carMile", "cost of a car mile", costs.carMile()),
                check.figure("/costs/crewImbalance", "cost of crew imbalance", costs.crewImbalance()),
                check.figure("/costs/trainImbalance", "cost of train imbalance", costs.trainImbalance()),
                check.figure("/costs/missedCar", "cost of a missed car", costs.missedCar()));
    }

    private Limits limits(Limits limits) {
        return new Limits(
                limit("blocksPerTrain", "blocks per train", limits.blocksPerTrain(), 1),
                limit("swapsPerBlock", "swaps per block", limits.swapsPerBlock(), 0),
                limit("workEventsPerTrain", "work events per train", limits.workEventsPerTrain(), 0),
                limits.linkTrainsCounted(),
                limits.blocksCounted(),
                check.optionalFigure("/limits/milesPerTrain", "limit on miles per train", limits.milesPerTrain()),
                optionalLimit("/limits/reversalsPerTrain", "reversals per train", limits.reversalsPerTrain()));
    }

    private int limit(String field, String what, int value, int least) {
        return check.count("/limits/" + field, "limit on " + what, value, least, LARGEST_LIMIT);
    }

    private @Nullable Integer optionalLimit(String pointer, String what, @Nullable Integer value) {
        return value == null ? null : check.count(pointer, "limit on " + what, value, 0, LARGEST_LIMIT);
    }
}
