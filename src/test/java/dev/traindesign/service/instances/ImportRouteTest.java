package dev.traindesign.service.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ImportRouteTest extends ServiceTest {
    private static String part(String name, String fileName, String content) {
        return "--edge\r\nContent-Disposition: form-data; name=\"" + name + "\"; filename=\"" + fileName + "\"\r\n\r\n"
                + content + "\r\n";
    }

    private static String exports() {
        return Stream.of("traffic.csv", "track.csv", "stations.csv")
                .map(name -> part("file", "exports/" + name, new String(Api.example("exports/" + name), UTF_8)))
                .collect(Collectors.joining());
    }

    private Reply post(String query, String parts) {
        return api.with("Content-Type", "multipart/form-data; boundary=edge")
                .post("/imports" + query, parts + "--edge--\r\n");
    }

    @Test
    void storesWhatItCompleted() {
        Reply reply = post(
                        "?complete=true&name=Coast",
                        exports() + part("mapping", "m.json", "{\"values\": {\"costs.trainStart\": 900}}"))
                .expect(201);
        JsonNode imported = reply.json();
        assertThat(imported.at("/instance/costs/trainStart").asInt()).isEqualTo(900);
        assertThat(imported.at("/mapping/files/traffic.csv/columns/Wagons").asString())
                .isEqualTo("cars");
        assertThat(api.get(reply.header("Location") + "/file").json()).isEqualTo(imported.get("instance"));
        JsonNode summary = api.get("/instances/" + reply.id()).json();
        assertThat(summary.get("name").asString()).isEqualTo("Coast");
        assertThat(summary.get("warnings")).containsAll(imported.get("assumptions"));
    }

    @Test
    void listsTheGapsWithAMappingToEdit() {
        JsonNode problem = post("", exports()).expect(400).json();
        assertThat(problem.get("errors").toString()).contains("no crew segments", "complete=true");
        assertThat(problem.at("/mapping/files/track.csv/table").asString()).isEqualTo("links");
    }

    @Test
    void refusesOtherBodies() {
        assertThat(api.post("/imports", "from,to").expect(400).text()).contains("multipart");
        assertThat(post("", part("mapping", "m", "{}")).expect(400).text()).contains("no part called");
        assertThat(post("", exports() + part("complete", "", "true"))
                        .expect(400)
                        .text())
                .contains("in the query");
        assertThat(post("", exports() + part("mapping", "m", "{\"file\": {}}"))
                        .expect(400)
                        .text())
                .contains("no such field");
        assertThat(post("", part("file", "a", "x").repeat(101)).expect(413).text())
                .contains("100 parts");
    }
}
