package dev.traindesign.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers the errors and warnings of one input, so that all are reported at once. */
public final class Faults {
    /** Reading stops here: a file that is wrong throughout must not cost more than a good one. */
    private static final int MOST_ERRORS = 1000;

    private static final int MOST_WARNINGS = 100;

    private final List<Fault> errors = new ArrayList<>();
    private final Set<Place> faultyPlaces = new HashSet<>();
    private final List<Fault> warnings = new ArrayList<>();
    private int warningCount;

    /** Adds an error. The thousandth throws an {@link InvalidInputException} with them all. */
    public void error(Fault fault) {
        errors.add(fault);
        faultyPlaces.add(fault.place());
        if (errors.size() >= MOST_ERRORS) {
            throwIfAny();
        }
    }

    /** Adds the error unless one was found at or around its place: a value that could not be read is not also wrong. */
    public void errorUnlessKnown(Fault fault) {
        if (!isFaulty(fault.place())) {
            error(fault);
        }
    }

    /** Reads one part of the input, and takes in its faults: then it gives null. What is too large is refused at once. */
    public <T> @Nullable T gather(Supplier<T> part) {
        try {
            return part.get();
        } catch (InputTooLargeException e) {
            throw e;
        } catch (InvalidInputException e) {
            if (e.faultCount() > e.faults().size()) {
                throw e;
            }
            e.faults().forEach(this::errorUnlessKnown);
            return null;
        }
    }

    public boolean isFaulty(Place place) {
        String pointer = place.pointer() == null ? "" : place.pointer();
        for (int end = pointer.lastIndexOf('/'); end >= 0; end = pointer.lastIndexOf('/', end - 1)) {
            if (faultyPlaces.contains(Place.ofPointer(pointer.substring(0, end)))) {
                return true;
            }
        }
        return faultyPlaces.contains(place);
    }

    public void warning(Fault fault) {
        if (++warningCount <= MOST_WARNINGS) {
            warnings.add(fault);
        }
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public void throwIfAny() {
        if (hasErrors()) {
            throw new InvalidInputException(errors);
        }
    }

    /** The first hundred warnings and, if there are more, one that counts the rest. */
    public List<Fault> warnings() {
        List<Fault> listed = new ArrayList<>(warnings);
        if (warningCount > MOST_WARNINGS) {
            listed.add(new Fault(
                    Place.WHOLE_INPUT,
                    null,
                    (warningCount - MOST_WARNINGS) + " more warnings are not listed.",
                    "Settle those above to see them."));
        }
        return List.copyOf(listed);
    }
}
