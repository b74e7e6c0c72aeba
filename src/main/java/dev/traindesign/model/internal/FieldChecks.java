package dev.traindesign.model.internal;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Instance;
import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.InstanceFields;
import dev.traindesign.model.internal.fields.Kind;
import dev.traindesign.model.internal.fields.Rewriter;
import dev.traindesign.model.internal.fields.TimingFields;
import dev.traindesign.model.timing.Timing;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Holds each value of an instance to what its field's kind allows, and gives the value to keep. */
public final class FieldChecks implements Rewriter {

    private final Instance draft;
    private final ValueChecks check;
    private final StationIndex index;

    public FieldChecks(Instance draft, ValueChecks check, StationIndex index) {
        this.draft = draft;
        this.check = check;
        this.index = index;
    }

    @Override
    public @Nullable Object single(String pointer, Field<?, ?> field, Object value) {
        Kind<?> kind = field.content();
        if (kind instanceof Kind.Text) {
            boolean absent = !field.isRequired()
                    && kind.equals(field.kind())
                    && Ids.trim((String) value).isEmpty();
            // Blanks around an instance's name are not worth a warning.
            return absent
                    ? null
                    : check.text(
                            pointer,
                            field.noun(),
                            field.equals(InstanceFields.NAME) ? Ids.trim((String) value) : (String) value);
        } else if (kind instanceof Kind.StationId) {
            return station(pointer, (String) value);
        } else if (kind instanceof Kind.Count count) {
            return check.count(pointer, field.noun(), (Integer) value, count.least(), count.most());
        } else if (kind instanceof Kind.MinuteOfCycle) {
            return check.count(
                    pointer, field.noun() + ", a minute of the cycle,", (Integer) value, 0, cycleMinutes() - 1);
        } else if (kind instanceof Kind.Figure figure) {
            return figure(pointer, field.noun(), (BigDecimal) value, figure);
        } else if (kind instanceof Kind.Coordinate coordinate) {
            return check.coordinate(pointer, field.noun(), (BigDecimal) value, coordinate.most());
        }
        return value;
    }

    private BigDecimal figure(String pointer, String what, BigDecimal written, Kind.Figure kind) {
        BigDecimal figure = check.figure(pointer, what, written, kind.most());
        Kind.Figure.Refusal refusal = kind.ifZero();
        if (refusal != null && figure.signum() == 0) {
            check.error(pointer, written, refusal.message(), refusal.remedy());
        }
        return figure;
    }

    /** The longest there can be, if the instance gives none that is sound. */
    private int cycleMinutes() {
        Timing timing = draft.timing();
        return timing != null && timing.cycleHours() >= 1 && timing.cycleHours() <= TimingFields.LONGEST_CYCLE_HOURS
                ? timing.cycleMinutes()
                : Timing.MOST_MINUTES;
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
}
