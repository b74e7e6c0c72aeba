package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.text.Spelling;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A row, read as the headings of one section's table. */
final class HeaderRow {
    /** A cell with the keys under which it may be known. */
    record Label(InputCell cell, String key, String keyWithoutUnit) {
        static Label of(InputCell cell) {
            return new Label(cell, Heading.key(cell.text()), Heading.keyWithoutUnit(cell.text()));
        }

        boolean names(Heading heading) {
            return heading.keys().contains(key)
                    || (heading.unit() != null && heading.keys().contains(keyWithoutUnit));
        }
    }

    /** The competition's files have it, so it is no misspelling of another. */
    private static final String IGNORED_COLUMN = Heading.key("Shortest Distance");

    private final TableKind section;
    private final @Nullable String sheet;
    private final int number;
    private final List<Label> labels;
    private final List<Heading> missing;
    private final int found;

    HeaderRow(TableKind section, @Nullable String sheet, int number, List<Label> labels) {
        this.section = section;
        this.sheet = sheet;
        this.number = number;
        this.labels = labels;
        List<Heading> required =
                section.columns().stream().filter(Heading::required).toList();
        missing = required.stream().filter(heading -> naming(heading).isEmpty()).toList();
        found = required.size() - missing.size();
    }

    TableKind section() {
        return section;
    }

    boolean isComplete() {
        return missing.isEmpty();
    }

    /** How many of the required headings it has. */
    int found() {
        return found;
    }

    private List<InputCell> naming(Heading heading) {
        return labels.stream()
                .filter(label -> label.names(heading))
                .map(Label::cell)
                .toList();
    }

    /** The table under these headings, so far without rows. */
    InputTable table(Faults faults) {
        int[] columns = section.columns().stream()
                .mapToInt(heading -> column(heading, faults))
                .toArray();
        return new InputTable(section, sheet, number, columns);
    }

    /** Of several candidates, those in the right unit come first, and then one in the competition's own words. */
    private int column(Heading heading, Faults faults) {
        List<InputCell> cells = preferring(naming(heading), cell -> !heading.isInOtherUnit(cell.text()));
        cells = preferring(cells, cell -> Heading.key(cell.text()).equals(Heading.key(heading.title())));
        if (cells.isEmpty()) {
            return -1;
        }
        InputCell cell = cells.get(0);
        if (cells.size() > 1) {
            faults.error(new Fault(
                    place(cells.get(1)),
                    cells.get(1).text(),
                    "Both this column and column " + InputCell.letter(cell.column()) + " could be \"" + heading.title()
                            + "\".",
                    "Remove or rename one of the two."));
        }
        heading.checkUnit(cell.text(), place(cell), faults);
        return cell.column();
    }

    private static List<InputCell> preferring(List<InputCell> cells, Predicate<InputCell> better) {
        return cells.stream().anyMatch(better) ? cells.stream().filter(better).toList() : cells;
    }

    @Nullable
    String sheet() {
        return sheet;
    }

    /** A fault for each required heading that it lacks. */
    List<Fault> missingColumns() {
        List<Fault> faults = new ArrayList<>();
        List<String> unknown = labels.stream()
                .filter(label -> !label.key().equals(IGNORED_COLUMN))
                .filter(label -> section.columns().stream().noneMatch(label::names))
                .map(label -> Fault.printable(label.cell().text()))
                .toList();
        for (Heading heading : missing) {
            faults.add(new Fault(
                    Place.ofCell(sheet, number, null),
                    null,
                    "The " + section.title() + " table has no column \"" + heading.title() + "\".",
                    Spelling.nearest(heading.title(), unknown)
                            .map(name -> "Add it, or rename \"" + name + "\" if that is the one.")
                            .orElse("Add it.")));
        }
        return faults;
    }

    private Place place(InputCell cell) {
        return Place.ofCell(sheet, number, InputCell.letter(cell.column()));
    }
}
