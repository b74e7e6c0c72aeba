package dev.traindesign.cli.internal.bench;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Someone else's result on an instance, to draw beside ours. Without a time it is a level, such as a bound. */
record BenchReference(
        String instance,
        String label,
        double cost,
        @Nullable Double seconds) {
    private static final Place PLACE = Place.ofParameter("--reference");
    private static final String NUMBER = "([0-9]{1,18}(?:\\.[0-9]{1,9})?)";
    private static final Pattern FORM = Pattern.compile("([^:]+):(.+)=" + NUMBER + "(?:@" + NUMBER + ")?");

    static BenchReference parse(String text, List<BenchCase> cases) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || (parts.group(4) != null && Double.parseDouble(parts.group(4)) == 0)) {
            throw new InvalidInputException(new Fault(
                    PLACE,
                    text,
                    "This is not a result.",
                    "Write it as INSTANCE:LABEL=COST or INSTANCE:LABEL=COST@SECONDS, with a time above 0."));
        }
        List<String> names = cases.stream().map(BenchCase::name).distinct().toList();
        if (!names.contains(parts.group(1))) {
            throw new InvalidInputException(new Fault(
                    PLACE,
                    text,
                    "The benchmark has no such instance.",
                    "Begin with one of: " + String.join(", ", names) + "."));
        }
        return new BenchReference(
                parts.group(1),
                Fault.printable(parts.group(2)),
                Double.parseDouble(parts.group(3)),
                parts.group(4) == null ? null : Double.valueOf(parts.group(4)));
    }
}
