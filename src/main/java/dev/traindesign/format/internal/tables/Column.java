package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Label;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A column under its heading.
 *
 * @param labels the ways to read a heading that takes two rows, the likeliest first
 * @param unit what a row of units above or below the heading says, or ""
 */
record Column(int index, String text, List<Label> labels, String unit) {
    static Column of(int index, String text) {
        return new Column(index, text, List.of(Label.of(text)), "");
    }

    /** How far it is from naming the heading: 0 if it does so plainly, {@link Label#UNLIKE} if it never does. */
    int distance(Heading heading) {
        return IntStream.range(0, labels.size())
                .filter(i -> labels.get(i).distance(heading) != Label.UNLIKE)
                .map(i -> labels.get(i).distance(heading) * labels.size() + i)
                .min()
                .orElse(Label.UNLIKE);
    }

    boolean is(String spelling) {
        return labels.stream().anyMatch(label -> label.key().equals(Label.keyOf(spelling)));
    }

    Column withUnit(String stated) {
        return new Column(index, text, labels, (unit + " " + stated).strip());
    }
}
