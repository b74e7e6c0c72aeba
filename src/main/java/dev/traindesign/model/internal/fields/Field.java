package dev.traindesign.model.internal.fields;

import dev.traindesign.model.Instance;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one field of a record. {@link Fields#add} makes it, and the catalogue's next calls fill it in;
 * nothing outside this package can change it.
 *
 * @param <R> the record that owns it
 * @param <V> its value
 */
public final class Field<R, V> {

    /** What an instance that uses the field asks for. */
    public enum Scope {
        COMPETITION,
        /** The paper's algorithm refuses it, and the paper's bound ignores it. */
        OWN_RULE,
        /** It has no effect without timing. */
        TIMED
    }

    private final Fields<R> owner;
    private final int index;
    private final String name;
    private final Function<R, @Nullable V> getter;
    private final Kind<V> kind;
    private String noun;
    private String description = "";
    private @Nullable String example;
    private List<String> headings;
    private Scope scope = Scope.COMPETITION;
    private boolean key;
    private boolean essential;
    private boolean required = true;
    private boolean alwaysWritten;
    private @Nullable V defaultValue;
    private @Nullable String defaultInWords;
    private @Nullable Field<?, V> replaced;

    Field(Fields<R> owner, int index, String name, Function<R, @Nullable V> getter, Kind<V> kind) {
        this.owner = owner;
        this.index = index;
        this.name = name;
        this.getter = getter;
        this.kind = kind;
        noun = name;
        headings = List.of(name);
    }

    /** For messages, as in "The swap cost is negative." */
    Field<R, V> called(String words) {
        noun = words;
        return this;
    }

    /** For the contract. It names the unit, and leaves the default to {@link #description}. */
    Field<R, V> described(String words) {
        description = words;
        return this;
    }

    Field<R, V> forExample(String value) {
        example = value;
        return this;
    }

    /**
     * The spellings of its column, its row of parameters or its table, parted by "|". The first is the one written.
     * They need not differ by case, punctuation, plurals, brackets, "total" or "number of", nor by a unit, "code" or
     * "station" at their end.
     */
    Field<R, V> headed(String spellings) {
        headings = List.of(spellings.split("\\|", -1));
        return this;
    }

    /** It tells its record from the others of its list. */
    Field<R, V> key() {
        key = true;
        return this;
    }

    /** A table without it is not of its kind. An import can assume the other required fields. */
    Field<R, V> essential() {
        essential = true;
        return this;
    }

    Field<R, V> optional() {
        required = false;
        return this;
    }

    /** Null where it is absent, which means what the words say. */
    Field<R, V> optional(String meaning) {
        defaultInWords = meaning;
        return optional();
    }

    /** Null where it is absent, and then the other field holds for it: one of the same record, or a setting. */
    Field<R, V> replacing(Field<?, V> other) {
        replaced = other;
        return optional();
    }

    Field<R, V> orElse(V value) {
        defaultValue = value;
        return optional(value instanceof List<?> list && list.isEmpty() ? "none" : value.toString());
    }

    /** Otherwise a default is left out of JSON and tables. */
    Field<R, V> alwaysWritten() {
        alwaysWritten = true;
        return this;
    }

    Field<R, V> ownRule() {
        scope = Scope.OWN_RULE;
        return this;
    }

    Field<R, V> timed() {
        scope = Scope.TIMED;
        return this;
    }

    int index() {
        return index;
    }

    /** As JSON spells it. */
    public String name() {
        return name;
    }

    public Kind<V> kind() {
        return kind;
    }

    /** Its kind, or that of its items if it is a list. */
    public Kind<?> content() {
        return kind instanceof Kind.ListOf<?> list ? list.item() : kind;
    }

    /** The fields of the record or records that it holds, if it holds any. */
    public List<? extends Field<?, ?>> nested() {
        return content() instanceof Fields<?> fields ? fields.list() : List.of();
    }

    public boolean isTable() {
        return kind instanceof Kind.ListOf<?> list && list.item() instanceof Fields<?>;
    }

    public String noun() {
        return noun;
    }

    public String description() {
        String absent = replaced == null
                ? defaultInWords
                : (replaced.owner.equals(owner)
                                ? ""
                                : InstanceFields.partOf(replaced).name() + ".")
                        + replaced.name;
        return description
                + (absent == null ? "" : ". Default: " + absent)
                + (scope == Scope.TIMED ? ". It has no effect without timing" : "");
    }

    public @Nullable String example() {
        return example;
    }

    public List<String> headings() {
        return headings;
    }

    public Scope scope() {
        return scope;
    }

    public boolean isKey() {
        return key;
    }

    public boolean isEssential() {
        return essential;
    }

    public boolean isRequired() {
        return required;
    }

    /** What its record holds where it is absent. */
    public @Nullable V defaultValue() {
        return defaultValue;
    }

    public @Nullable V get(R record) {
        return getter.apply(record);
    }

    /** Null if it is left out, so that an instance or a plan has one spelling. */
    public @Nullable V written(R record) {
        V value = get(record);
        return alwaysWritten || !Objects.equals(value, defaultValue) ? value : null;
    }

    /** Whether the record says something else here than leaving the field out would. */
    public boolean isUsed(Instance instance, R record) {
        V value = get(record);
        return value != null
                && !value.equals(
                        replaced == null
                                ? defaultValue
                                : replaced.owner.equals(owner)
                                        ? replaced.of(record)
                                        : InstanceFields.setting(instance, replaced));
    }

    boolean replaces(Field<?, ?> other) {
        return other.equals(replaced);
    }

    /** Its value in a record of unknown class: null unless that is its owner. */
    @Nullable
    V of(@Nullable Object record) {
        return owner.type().isInstance(record) ? get(owner.type().cast(record)) : null;
    }

    /** A copy of the record with this field changed. Null stands for the default. */
    public R with(R record, @Nullable V value) {
        return owner.copy(record).set(this, value).build();
    }

    @Override
    public String toString() {
        return owner.name() + "." + name;
    }
}
