package dev.traindesign.format.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.internal.json.InstanceDiff;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.testing.Api;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class InstanceChangesTest {
    private static final Instance EXAMPLE = InstanceFiles.read(Api.example("example1.json"), InputLimits.DEFAULT)
            .instance();

    @Test
    void onlyWhatIsNamedChanges() {
        Instance changed = apply(EXAMPLE, """
                {"costs": {"carMile": 0.8}, "stations": [{"id": " A ", "maxSwappedCars": 0}],
                 "links": [{"from": "D", "to": "C", "maxTrains": 0}], "crewSegments": [{"from": "A", "to": "B", "remove": true}],
                 "blocks": [{"id": "b1", "remove": true}, {"id": "b2", "cars": 1},
                            {"id": 8, "origin": "A", "destination": "B", "cars": 2, "lengthFeet": 3, "weightTons": 4}]}
                """);
        assertThat(differences(EXAMPLE, changed))
                .containsExactly(
                        "stations [A] maxSwappedCars: null > 0",
                        "links [C, D] maxTrains: 9 > 0",
                        "crewSegments [B, A] null: from B, to A > null",
                        "blocks [b1] null: id b1, origin C, destination A, cars 5, lengthFeet 290, weightTons 420 > null",
                        "blocks [b2] cars: 48 > 1",
                        "blocks [8] null: null > id 8, origin A, destination B, cars 2, lengthFeet 3, weightTons 4",
                        "costs [] carMile: 0.75 > 0.8");
        assertThat(apply(changed, "{\"stations\": [{\"id\": \"A\", \"maxSwappedCars\": null}]}")
                        .stations())
                .isEqualTo(EXAMPLE.stations());
        assertThat(apply(EXAMPLE, "{}")).isEqualTo(EXAMPLE);
    }

    @Test
    void weightLimitsAreMeantInTheDirectionThatTheChangeNames() {
        Instance changed =
                apply(EXAMPLE, "{\"links\": [{\"from\": \"C\", \"to\": \"B\", \"maxWeightTonsReverse\": 7}]}");
        assertThat(differences(EXAMPLE, changed))
                .containsExactlyInAnyOrder(
                        "links [B, C] maxWeightTons: 5600 > 7", "links [B, C] maxWeightTonsReverse: null > 5600");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []                                                      | /changes                   | not an object
            {"link": []}                                            | /changes/link              | links
            {"links": 3}                                            | /changes/links             | list
            {"links": [7]}                                          | /changes/links/0           | from and to
            {"links": [{"from": "A", "to": "D", "maxTrains": 0}]}   | /changes/links/0/miles     | has no A – D
            {"links": [{"from": "A", "to": "E", "maxTrains": -1}]}  | /changes/links/0/maxTrains | -1
            {"blocks": [{"id": "b7", "car": 1}]}                    | /changes/blocks/0/car      | cars
            {"blocks": [{"id": "b9", "remove": true}]}              | /changes/blocks/0          | b9
            {"blocks": [{"id": "b1", "remove": "yes"}]}             | /changes/blocks/0/remove   | true or false
            {"stations": [{"id": "A", "remove": true}]}             | /changes                   | break A – B
            {"costs": {"carMile": null}}                            | /changes/costs/carMile     | missing
            """)
    void aFaultIsToldAtItsPlaceInTheChanges(String changes, String place, String words) {
        List<Fault> faults = catchThrowableOfType(InvalidInputException.class, () -> apply(EXAMPLE, changes))
                .faults();
        assertThat(faults).anySatisfy(fault -> {
            assertThat(fault.place().pointer()).isEqualTo(place);
            assertThat(fault.describe()).contains(words);
        });
    }

    private static Instance apply(Instance instance, String changes) {
        return InstanceChanges.apply(instance, Api.JSON.readTree(changes), "/changes", InputLimits.DEFAULT)
                .instance();
    }

    private static List<String> differences(Instance before, Instance after) {
        return InstanceDiff.between(tree(before), tree(after)).stream()
                .map(d -> d.part() + " " + d.key() + " " + d.field() + ": " + d.before() + " > " + d.after())
                .toList();
    }

    private static JsonNode tree(Instance instance) {
        return InstanceFiles.tree(instance);
    }
}
