package dev.traindesign.format.internal.completion;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Headings;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import dev.traindesign.model.internal.fields.InstanceFields;
import dev.traindesign.model.internal.fields.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values that stand in for what the files lack, and the list of what was assumed. */
public final class Assumptions {
    static final String FEET_PER_CAR = "feetPerCar";
    static final String TONS_PER_CAR = "tonsPerCar";
    static final String CREW_MILES = "crewMiles";

    /**
     * The competition's prices and limits, and the medians of its networks. Its limits on trains are left out, since
     * they were set for its own traffic: 10,000 stands for none.
     */
    private static final String STANDARD = """
            costs.trainStart 400, costs.trainMile 10, costs.carMile 0.75, costs.workEvent 350,
            costs.crewImbalance 600, costs.trainImbalance 1000, costs.missedCar 5000,
            limits.blocksPerTrain 8, limits.swapsPerBlock 3, limits.workEventsPerTrain 4,
            stations.swapCost 30, links.maxLengthFeet 9000, links.maxWeightTons 11000, links.maxTrains 10000,
            feetPerCar 60, tonsPerCar 80, crewMiles 250""";

    private final Map<String, BigDecimal> given;
    private final boolean allowed;
    private final Faults faults;
    private final List<Fault> made = new ArrayList<>();
    private final Map<String, BigDecimal> used = new LinkedHashMap<>();

    /** Unless assumptions are allowed, each that would be needed is an error. Given values are no assumptions. */
    public Assumptions(Map<String, BigDecimal> given, boolean allowed, Faults faults) {
        this.given = given;
        this.allowed = allowed;
        this.faults = faults;
    }

    private static Map<String, BigDecimal> standard() {
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        for (String pair : STANDARD.split(",\\s+", -1)) {
            values.put(pair.substring(0, pair.indexOf(' ')), new BigDecimal(pair.substring(pair.indexOf(' ') + 1)));
        }
        return values;
    }

    /** The names under which a mapping may give values. */
    public static List<String> names() {
        return Stream.concat(
                        standard().keySet().stream(),
                        Headings.SETTINGS.stream().filter(Heading::isNumeric).map(Assumptions::name))
                .distinct()
                .toList();
    }

    /** Whether the value of this name must be a whole number. */
    public static boolean isCount(String name) {
        return InstanceFields.ALL.list().stream()
                .anyMatch(part -> part.nested().stream()
                        .anyMatch(field ->
                                field.kind() instanceof Kind.Count && name.equals(part.name() + "." + field.name())));
    }

    static String name(Heading setting) {
        return setting.field().substring(1).replace('/', '.');
    }

    boolean areAllowed() {
        return allowed;
    }

    Optional<BigDecimal> given(String name) {
        Optional<BigDecimal> value = Optional.ofNullable(given.get(name));
        value.ifPresent(found -> used.put(name, found));
        return value;
    }

    /**
     * The given value, or else the standard one.
     *
     * @param gap what the files lack, as a sentence
     * @param unit follows the value in the list of assumptions
     */
    BigDecimal value(String name, Place place, String gap, String unit) {
        return given(name).orElseGet(() -> {
            BigDecimal value = Objects.requireNonNull(standard().get(name), name);
            used.put(name, value);
            add(
                    place,
                    gap,
                    String.format(Locale.ROOT, "%s%s was assumed.", value.toPlainString(), unit),
                    "Add it to the files, or give \"" + name + "\" among a mapping's values");
            return value;
        });
    }

    /** Lists an assumption, or reports its gap. The remedy lacks its full stop. */
    void add(Place place, String gap, String assumption, String remedy) {
        if (allowed) {
            made.add(new Fault(place, null, gap + " " + assumption, remedy + "."));
        } else {
            faults.error(new Fault(place, null, gap, remedy + ", or have it assumed with --complete (complete=true)."));
        }
    }

    public List<Fault> made() {
        return List.copyOf(made);
    }

    /** The values that were given or assumed, by name. */
    public Map<String, BigDecimal> used() {
        return used;
    }

    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Some names of many, fit for a message. */
    static String listed(Collection<String> names) {
        int most = 20;
        return names.stream().limit(most).map(Fault::printable).collect(Collectors.joining(", "))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }
}
