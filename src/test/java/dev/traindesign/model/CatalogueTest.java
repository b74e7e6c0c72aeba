package dev.traindesign.model;

import static dev.traindesign.testing.EveryField.EVERY_FIELD;
import static dev.traindesign.testing.EveryField.PLAN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.format.internal.columns.Headings;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.model.internal.fields.Catalogue;
import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.Fields;
import dev.traindesign.model.internal.fields.InstanceFields;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.testing.PaperPlan;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Holds the catalogue to the records, which it sees here by reflection alone. */
class CatalogueTest {

    /** One record of each class. */
    static Stream<Record> records() {
        Set<Class<?>> seen = new HashSet<>();
        return Stream.of(EVERY_FIELD, PLAN)
                .flatMap(CatalogueTest::within)
                .filter(record -> seen.add(record.getClass()));
    }

    private static Stream<Record> within(Object value) {
        if (value instanceof Record record) {
            return Stream.concat(Stream.of(record), components(record).stream().flatMap(CatalogueTest::within));
        }
        return value instanceof List<?> items ? items.stream().flatMap(CatalogueTest::within) : Stream.empty();
    }

    private static List<Object> components(Object record) {
        return Arrays.stream(record.getClass().getRecordComponents())
                .map(component -> ReflectionUtils.invokeMethod(component.getAccessor(), record))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("records")
    void everyComponentIsAFieldAndHasNoDefaultInTheFixture(Record record) {
        check(Catalogue.of(record.getClass()), record);
    }

    private static <R> void check(Fields<R> fields, Record any) {
        R record = fields.type().cast(any);
        List<Object> values =
                fields.list().stream().<Object>map(field -> field.get(record)).toList();
        assertThat(values)
                .containsExactlyInAnyOrderElementsOf(components(record))
                .doesNotContainNull()
                .doesNotHaveDuplicates();
        assertThat(fields.list())
                .allSatisfy(field ->
                        assertThat((Object) field.get(record)).as("%s", field).isNotEqualTo(field.defaultValue()));
        // Two arguments in each other's place would show here.
        assertThat(fields.copy(record).build()).isEqualTo(record);
    }

    @ParameterizedTest
    @MethodSource("records")
    void aCopyChangesOnlyWhatItIsGiven(Record record) {
        for (Method copy : record.getClass().getMethods()) {
            if (copy.getName().startsWith("with") && copy.getReturnType() == record.getClass()) {
                Object[] given = Arrays.stream(copy.getParameterTypes())
                        .map(CatalogueTest::another)
                        .toArray();
                List<Object> before = components(record);
                List<Object> after = components(ReflectionUtils.invokeMethod(copy, record, given));
                // A train's times go with its route.
                int changes = Math.max(1, given.length) + (copy.getName().equals("withRoute") ? 1 : 0);
                assertThat(IntStream.range(0, before.size())
                                .filter(i -> !before.get(i).equals(after.get(i))))
                        .as("%s", copy)
                        .hasSize(changes);
            }
        }
    }

    private static Object another(Class<?> type) {
        return Stream.of(
                        7,
                        true,
                        BigDecimal.ONE,
                        "other",
                        List.of(),
                        PaperPlan.EXAMPLE.costs(),
                        PaperPlan.EXAMPLE.limits(),
                        Timing.DEFAULTS)
                .filter(value -> ClassUtils.isAssignableValue(type, value))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void everyTableOfTheInstanceIsATableOfItsFiles() {
        assertThat(TableKind.lists().stream().map(TableKind::field))
                .containsExactlyInAnyOrderElementsOf(InstanceFields.ALL.list().stream()
                        .filter(Field::isTable)
                        .map(Field::name)
                        .toList());
    }

    @Test
    void noTwoColumnsOfATableAndNoTwoParametersShareASpelling() {
        Stream.concat(TableKind.lists().stream().map(TableKind::columns), Stream.of(Headings.SETTINGS))
                .forEach(headings -> assertThat(headings.stream().flatMap(heading -> heading.keys().stream()))
                        .doesNotHaveDuplicates());
    }
}
