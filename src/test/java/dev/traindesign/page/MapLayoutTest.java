package dev.traindesign.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.traindesign.testing.Api;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Where the map puts stations. */
class MapLayoutTest extends BrowserTest {
    @BeforeEach
    void loadThePage() {
        browser.open("");
    }

    @Test
    void withoutCoordinatesLinksKeepTheirLengthsAndTheLayoutRepeats() {
        JsonNode instance = Api.JSON.readTree(Api.example("p40_80D.json"));
        instance.get("stations").forEach(station -> ((ObjectNode) station).remove(List.of("x", "y")));
        JsonNode places = places(instance.toString());

        double[] errors = instance.get("links")
                .valueStream()
                .mapToDouble(link -> distance(
                                places,
                                link.get("from").asString(),
                                link.get("to").asString())
                        / link.get("miles").asDouble())
                .map(ratio -> Math.abs(ratio - 1))
                .sorted()
                .toArray();
        assertThat(errors[errors.length / 2])
                .as("median error of a link's length")
                .isLessThan(0.15);
        browser.reload();
        assertThat(places(instance.toString())).isEqualTo(places);
    }

    @Test
    void aStraightLineAndUnconnectedStationsAreLaidOut() {
        JsonNode places = places("""
                {"stations": [{"id": "A"}, {"id": "B"}, {"id": "C"}, {"id": "D"}, {"id": "E"}],
                 "links": [{"from": "A", "to": "B", "miles": 100}, {"from": "B", "to": "C", "miles": 300}]}
                """);
        assertThat(distance(places, "A", "B")).isCloseTo(100, within(2.0));
        assertThat(distance(places, "A", "C")).isCloseTo(400, within(8.0));
        assertThat(List.of(distance(places, "D", "E"), distance(places, "D", "A"), distance(places, "D", "C")))
                .allMatch(apart -> apart > 10);
    }

    @Test
    void coordinatesAreKeptWithNorthUp() {
        JsonNode plane = places("""
                {"stations": [{"id": "A", "x": 1, "y": 2}, {"id": "B", "x": 4, "y": 6}], "links": []}
                """);
        assertThat(plane.toString()).isEqualTo("{\"A\":[1,-2],\"B\":[4,-6]}");

        JsonNode globe = places("""
                {"stations": [{"id": "A", "latitude": 60, "longitude": 179.5}, {"id": "east", "latitude": 60, "longitude": -179.5},
                              {"id": "north", "latitude": 61, "longitude": 179.5}], "links": []}
                """);
        assertThat(globe.at("/east/0").asDouble())
                .isGreaterThan(globe.at("/A/0").asDouble());
        assertThat(globe.at("/north/1").asDouble()).isLessThan(globe.at("/A/1").asDouble());
        // At 60° a degree of longitude is half a degree of latitude.
        assertThat(distance(globe, "A", "east") / distance(globe, "A", "north")).isCloseTo(0.5, within(0.01));
    }

    private JsonNode places(String instance) {
        return Api.JSON.readTree((String) browser.script("""
                const instance = JSON.parse(arguments[0]);
                return import("/assets/map/layout.js").then(({ layoutOf }) =>
                  JSON.stringify(Object.fromEntries(instance.stations.map(({ id }) => [id, layoutOf(instance).at(id)]))));
                """, instance));
    }

    private static double distance(JsonNode places, String from, String to) {
        JsonNode a = places.get(from);
        JsonNode b = places.get(to);
        return Math.hypot(
                a.get(0).asDouble() - b.get(0).asDouble(),
                a.get(1).asDouble() - b.get(1).asDouble());
    }
}
