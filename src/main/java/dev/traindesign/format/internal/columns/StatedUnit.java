package dev.traindesign.format.internal.columns;

import dev.traindesign.model.internal.fields.Measure;
import dev.traindesign.model.internal.fields.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a text says of the unit of some figures.
 *
 * @param units those that it names and that suit the figures; more than one is a contradiction
 * @param scale by how many places the decimal point must move, as 3 for "thousands"
 * @param perCar whether a block's length or weight is given for one car
 * @param unfit whether it names a unit or a scale that cannot be applied
 */
public record StatedUnit(String text, Set<Unit> units, int scale, boolean perCar, boolean unfit) {
    private static final Map<String, Integer> SCALES = Map.ofEntries(
            Map.entry("cents", -2),
            Map.entry("cent", -2),
            Map.entry("pence", -2),
            Map.entry("tens", 1),
            Map.entry("x10", 1),
            Map.entry("100", 2),
            Map.entry("hundreds", 2),
            Map.entry("00s", 2),
            Map.entry("100s", 2),
            Map.entry("x100", 2),
            Map.entry("thousand", 3),
            Map.entry("thousands", 3),
            Map.entry("k", 3),
            Map.entry("000", 3),
            Map.entry("000s", 3),
            Map.entry("1000", 3),
            Map.entry("1000s", 3),
            Map.entry("x1000", 3),
            Map.entry("kusd", 3),
            Map.entry("keur", 3),
            Map.entry("teur", 3),
            Map.entry("million", 6),
            Map.entry("millions", 6),
            Map.entry("mio", 6),
            Map.entry("mn", 6));
    private static final Set<String> CARS = Set.of("car", "cars", "railcar", "wagon", "wagons");
    private static final Set<String> PERIODS = Set.of("day", "week", "month", "year");

    /** Words that may stand among units and change nothing in the figure. */
    private static final Set<String> NEUTRAL = Set.of(
            "in",
            "per",
            "of",
            "x",
            "s",
            "us",
            "short",
            "long",
            "metric",
            "gross",
            "total",
            "each",
            "both",
            "way",
            "ways",
            "direction",
            "directions",
            "train",
            "trains",
            "block",
            "blocks",
            "swap",
            "swaps",
            "event",
            "events",
            "count",
            "number",
            "deg",
            "degrees",
            "dollars",
            "euros",
            "kr",
            "fr",
            "rs",
            "r",
            "zł",
            "kc",
            "money",
            "uom",
            "unit",
            "units");

    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<String> WHOLE_FILE =
            Set.of("unit", "units", "all", "figures", "values", "measures", "measurements");
    private static final Pattern AMOUNT = Pattern.compile("[0-9]+|\\P{L}*[1-9]\\P{L}*");
    private static final Pattern CLAUSE_BREAK = Pattern.compile("[,;] |\\. | and ");

    /** From a text that belongs to the figures, such as their heading. */
    public static StatedUnit of(String text, Measure measure) {
        return of(text, words(text), measure);
    }

    private static StatedUnit of(String text, List<String> words, Measure measure) {
        Set<Unit> units = EnumSet.noneOf(Unit.class);
        int scale = 0;
        boolean perCar = false;
        boolean unfit = false;
        boolean sized = measure == Measure.FEET || measure == Measure.TONS;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            Unit unit = word.equals("metric") ? metric(measure) : Unit.called(word);
            boolean after = i > 0 && words.get(i - 1).equals("per");
            if (measure.isMoney() && unit == Unit.METRE && !after) {
                unfit = true;
            } else if (unit != null && unit.isLike(measure.unit())) {
                units.add(unit);
            } else if (unit != null) {
                unfit |= !measure.isMoney() && measure != Measure.NUMBER && !(after && unit == Unit.DAY);
            } else if (SCALES.containsKey(word)) {
                scale = SCALES.get(word);
                unfit |= after || (scale < 0 && !measure.isMoney());
            } else if ((sized || measure == Measure.MONEY) && CARS.contains(word)) {
                perCar |= after;
                unfit |= sized && !after;
            }
        }
        if (units.size() > 1) {
            units.remove(Unit.T);
        }
        return new StatedUnit(text, units, scale, perCar, unfit);
    }

    /**
     * From a title or a note, which may speak of other figures or of none.
     *
     * @param remote whether it stands away from the table, and so counts only if it says what it speaks of
     */
    public static StatedUnit ofNote(String text, Measure measure, boolean remote) {
        List<String> declared = new ArrayList<>();
        boolean loose = false;
        for (String clause : CLAUSE_BREAK.split(text, -1)) {
            List<String> words = words(clause);
            boolean subject = measure.isSubjectOf(words) || (measure.isMoney() && clause.matches(".*\\p{Sc}.*"));
            boolean anySubject = clause.matches(".*\\p{Sc}.*")
                    || Arrays.stream(Measure.values()).anyMatch(other -> other.isSubjectOf(words));
            if (remote && !anySubject && Collections.disjoint(words(text), WHOLE_FILE)) {
                continue;
            }
            for (int i = 0; i < words.size(); i++) {
                String word = words.get(i);
                String before = i == 0 ? "" : words.get(i - 1);
                boolean introduced =
                        before.equals("in") || Label.bracketed(clause).contains(word);
                // Neither "1.6 km", "converted from km" nor "M. Smith" declares a unit.
                if (before.matches("[0-9]+|from|not")
                        || ((word.length() == 1 || word.matches("1?000?|mt|mn"))
                                && !introduced
                                && !clause.contains("$" + word))) {
                    continue;
                }
                if (SCALES.containsKey(word)) {
                    loose |= !anySubject && measure != Measure.NUMBER;
                    if (subject) {
                        declared.add(word);
                    }
                } else if (word.equals("metric") ? !anySubject || subject : suits(Unit.called(word), measure, words)) {
                    declared.addAll(List.of("per", word));
                }
            }
        }
        StatedUnit stated = of(text, declared, measure);
        return new StatedUnit(text, stated.units, stated.scale, false, stated.unfit || loose);
    }

    /** Track is measured in miles or kilometres, and trains in feet or metres, unless a note says otherwise. */
    private static boolean suits(@Nullable Unit unit, Measure measure, List<String> words) {
        if (unit == null || unit == Unit.YARD || !unit.isLike(measure.unit())) {
            return false;
        }
        boolean track = unit == Unit.MILE || unit == Unit.KILOMETRE || Measure.MILES.isSubjectOf(words);
        return switch (measure) {
            case MILES, MONEY_PER_MILE -> track;
            case FEET -> !track;
            case HOURS, MINUTES -> false;
            default -> true;
        };
    }

    private static @Nullable Unit metric(Measure measure) {
        return switch (measure) {
            case MILES, MONEY_PER_MILE -> Unit.KILOMETRE;
            case FEET -> Unit.METRE;
            case TONS -> Unit.TONNE;
            case MILES_PER_HOUR -> Unit.KILOMETRE_PER_HOUR;
            default -> null;
        };
    }

    /** With the units that take two words, or a sign, spelled as one. */
    private static List<String> words(String text) {
        String spelled = String.join(" ", Label.words(text.replace("/", " per ").replace("¢", " cents ")))
                .replaceAll("\\b(km|kilomet\\w+) per (h|hr|hour)\\b", "kmh")
                .replaceAll("\\b(mi|miles) per (h|hr|hour)\\b", "mph")
                .replaceAll("\\bmetric (t|tons?)\\b", "tonnes")
                .replaceAll("\\b(tons?|t) metric\\b", "tonnes")
                .replaceAll("\\b(long|imperial) tons?\\b", "long-tons")
                .replaceAll("\\b(x ?)?1 000s?\\b", "thousands");
        return spelled.isEmpty() ? List.of() : List.of(spelled.split(" ", -1));
    }

    public static boolean isUnitWord(String word) {
        return Unit.called(word) != null
                || SCALES.containsKey(word)
                || CARS.contains(word)
                || PERIODS.contains(word)
                || NEUTRAL.contains(word)
                || CURRENCIES.contains(word);
    }

    /** Whether a text is a unit and nothing else, such as "(km)", "$/mile" or "CHF". */
    public static boolean isUnit(String text) {
        return !AMOUNT.matcher(text).matches() && words(text).stream().allMatch(StatedUnit::isUnitWord);
    }

    /** Whether a heading has words that bear on its figures, but that no conversion takes into account. */
    public static boolean isQualified(String heading) {
        return !Collections.disjoint(words(heading), PERIODS)
                || !words(String.join(" ", Label.bracketed(heading))).stream().allMatch(StatedUnit::isUnitWord);
    }

    public boolean saysAnything() {
        return !units.isEmpty() || scale != 0 || perCar || unfit;
    }
}
