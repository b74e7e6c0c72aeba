package dev.traindesign.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is wrong with a request, the answer is a problem document that says what. */
class ProblemHandlerTest extends ServiceTest {
    private static final byte[] EXAMPLE = Api.example("example1.json");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET    | /nowhere                      | 404 | no such route
            POST   | /nowhere                      | 404 | no such route
            GET    | /error                        | 404 | no such route
            GET    | /actuator/env                 | 404 | no such route
            GET    | /instances/17                 | 404 | UUID
            GET    | /instances/%20                | 404 | UUID
            DELETE | /instances/%F0%9F%9A%82       | 404 | UUID
            GET    | /instances/a%00b              | 400 | control character
            GET    | /instances/a%2Fb              | 400 | cannot be read
            GET    | /instances;a=b                | 400 | semicolon
            GET    | /instances/%FF                | 400 | percent-encoded
            PUT    | /instances                    | 405 | does not take PUT
            TRACE  | /instances                    | 405 | method
            BREW   | /instances                    | 400 | method
            GET    | /instances?pgae=1             | 400 | Did you mean "page"?
            GET    | /jobs?status=done             | 400 | Use one of these: QUEUED, RUNNING
            GET    | /instances?a%00=1             | 400 | control character
            GET    | /instances?page=1&page=2      | 400 | more than once
            GET    | /instances?page=-1            | 400 | from 0 to
            GET    | /instances?size=201           | 400 | from 1 to 200
            GET    | /instances?page=99999999999   | 400 | whole number
            GET    | /instances?page=%FF           | 400 | percent-encoded
            POST   | /instances?name=a%00b         | 400 | control character
            GET    | /instances/00000000-0000-0000-0000-000000000000/file?format=pdf | 400 | json, csv or xlsx
            """)
    void aBadRequestIsToldWhy(String method, String path, int status, String words) {
        Reply reply = api.send(method, path, BodyPublishers.noBody()).expect(status);
        assertThat(reply.json().path("detail").asString()).contains(words);
    }

    @Test
    void aWrongMethodIsToldTheRightOnes() {
        assertThat(api.delete("/instances").expect(405).header("Allow")).contains("GET", "POST");
    }

    @Test
    void anAnswerThatWouldNotBeAcceptedStoresNothing() {
        api.with("Accept", "text/xml").put("/parameter-sets/unaccepted", "{}").expect(406);
        api.get("/parameter-sets/unaccepted").expect(404);
        api.with("Accept", "text/csv")
                .post("/jobs?name=unaccepted", Api.example("example1.csv"))
                .expect(406);
        assertThat(api.get("/jobs?name=unaccepted").json().get("items")).isEmpty();
        // Not 404: the refusal comes before anything is looked up, or stopped.
        for (String kind : List.of("jobs", "experiments")) {
            api.with("Accept", "text/csv")
                    .post("/" + kind + "/" + new UUID(0, 0) + "/stop")
                    .expect(406);
        }
        api.with("Accept", "text/xml").get("/instances").expect(406);
        api.with("Accept", "nonsense").get("/instances").expect(406);
        api.with("Accept", "text/html").get("/instances/17").expect(404);
    }

    @Test
    void overlongHeadersAreRefused() {
        api.with("X-Long", "x".repeat(10_000)).get("/instances").expect(400);
    }

    @Test
    void aCompressedBodyIsRefused() {
        api.with("Content-Encoding", "gzip").post("/instances", EXAMPLE).expect(415);
    }

    @Test
    void aMalformedMultipartBodyIsRefused() {
        String part =
                "--b\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n" + new String(EXAMPLE, UTF_8) + "\r\n";
        Api multipart = api.with("Content-Type", "multipart/form-data; boundary=b");
        multipart.post("/instances", part.formatted("file") + "--b--\r\n").expect(201);

        assertThat(multipart
                        .post("/instances", part.formatted("file"))
                        .expect(400)
                        .text())
                .contains("cut short");
        assertThat(multipart
                        .post("/instances", part.formatted("upload") + "--b--\r\n")
                        .expect(400)
                        .text())
                .contains("parameter upload");
        assertThat(multipart
                        .post("/instances", part.formatted("file") + part.formatted("seed") + "--b--\r\n")
                        .expect(400)
                        .text())
                .contains("parameter seed", "in the query");
        multipart.post("/instances", EXAMPLE).expect(400);
        api.with("Content-Type", "multipart/form-data")
                .post("/instances", EXAMPLE)
                .expect(400);
        api.postFile("/instances", "a\0b.json", EXAMPLE).expect(400);
    }

    @Test
    void aBodyLargerThanTheSpoolsHeadArrivesWhole() {
        String padded = new String(EXAMPLE, UTF_8).replace("\"blocks\"", " ".repeat(300_000) + "\"blocks\"");
        api.post("/instances", padded).expect(201);
        api.postFile("/instances", "padded.json", padded.getBytes(UTF_8)).expect(201);
    }
}
