package dev.traindesign.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.model.Instance;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.RandomInstances;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.context.TestPropertySource;
import tools.jackson.databind.JsonNode;

/** What the service writes, it reads. Its upload limit is so low here that small solutions pass it. */
@TestPropertySource(properties = "traindesign.max-upload-size=24KB")
class ReadBackTest extends ServiceTest {
    private static final int LIMIT = 24 * 1024;

    @Test
    void everyDocumentIsAcceptedWhereverItsKindIsRead() {
        int pastTheLimit = 0;
        for (int seed = 0; seed < 8; seed++) {
            String file = new String(InstanceFiles.write(instance(seed), FileFormat.JSON), UTF_8);
            String instance =
                    "/instances/" + api.post("/instances", file).expect(201).id();
            for (String format : List.of("json", "csv", "xlsx")) {
                String copy = api.post(
                                "/instances",
                                api.get(instance + "/file?format=" + format).bytes())
                        .expect(201)
                        .id();
                assertThat(api.get("/instances/" + copy + "/file").json()).isEqualTo(Api.JSON.readTree(file));
            }
            JsonNode job = ended(api.post("/jobs?maxIterations=200&seed=" + seed, file));
            api.put("/parameter-sets/set" + seed, job.get("parameters").toString())
                    .expect(201);

            Reply first = solution(job);
            Reply replanned = solution(ended(
                    api.post("/jobs", """
                    {"instanceId": %s, "parameters": %s, "startPlan": %s}""".formatted(job.get("instanceId"), job.get("parameters"), first.text()))));
            assertThat(replanned.json().at("/replanning/repairs")).isEmpty();
            for (Reply solution : List.of(first, replanned)) {
                JsonNode priced = api.post(instance + "/evaluations", solution.bytes())
                        .expect(200)
                        .json();
                assertThat(priced.get("cost")).isEqualTo(solution.json().get("cost"));
                assertThat(api.postFile(instance + "/evaluations", "plan.json", solution.bytes())
                                .json())
                        .isEqualTo(priced);
                pastTheLimit += solution.bytes().length > LIMIT ? 1 : 0;
            }
        }
        assertThat(pastTheLimit).isPositive();
    }

    @Test
    void whatIsReadOfASolutionIsStillHeldToTheLimitAndChecked() {
        String path = "/instances/"
                + api.post("/instances", Api.example("example1.json")).id() + "/evaluations";
        String plan = "{\"blocks\": [], \"trains\": [{\"id\": \"t\", \"stops\": [%s0], \"route\": [%s\"A\"]%s}]}";
        String details = "0,".repeat(LIMIT);
        api.post(path, plan.formatted(details, "", "")).expect(200);
        api.post(path, plan.formatted(details, "\"A\",".repeat(LIMIT), "")).expect(413);
        api.post(path, plan.formatted(details.repeat(11), "", "")).expect(413);
        assertThat(api.post(path, plan.formatted(details, "", ", \"colour\": 1"))
                        .expect(400)
                        .text())
                .contains("/trains/0/colour");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "filename=\"=?utf-8?B?***?=\"",
                "filename=\"=?utf-8?Q?=Z?=\"",
                "filename=\"=?a b?B?QQ==?=\"",
                "filename=\"=?\"",
                "filename*=utf-8''%ZZ%",
                "filename*=utf-8''%é1",
                "filename*=a b''x"
            })
    void aFileNameThatCannotBeDecodedIsNoFaultOfTheService(String name) {
        String body = "--b\r\nContent-Disposition: form-data; name=\"file\"; " + name + "\r\n\r\n"
                + new String(Api.example("example1.json"), UTF_8) + "\r\n--b--\r\n";
        assertThat(api.with("Content-Type", "multipart/form-data; boundary=b")
                        .post("/instances", body)
                        .status())
                .isIn(201, 400);
    }

    /** Of growing size: plain, with own rules, or timed. */
    private static Instance instance(int seed) {
        Instance plain = RandomInstances.of(seed, 5 + 2 * seed, 5 + 11 * seed);
        return switch (seed % 3) {
            case 0 -> plain;
            case 1 -> RandomInstances.withOwnRules(plain, seed);
            default -> RandomInstances.timed(plain, seed);
        };
    }

    private JsonNode ended(Reply accepted) {
        JsonNode job = api.get("/jobs/" + accepted.expect(202).id() + "?waitSeconds=170")
                .json();
        assertThat(job.get("status").asString()).isEqualTo("SUCCEEDED");
        return job;
    }

    private Reply solution(JsonNode job) {
        return api.get("/jobs/" + job.get("id").asString() + "/solution").expect(200);
    }
}
