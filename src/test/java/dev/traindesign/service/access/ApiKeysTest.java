package dev.traindesign.service.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.TestPropertySource;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;

@TestPropertySource(
        properties = {
            "traindesign.api-keys=" + ApiKeysTest.KEY + ", second-key-0123456789",
            "traindesign.allowed-hosts=Plans.example",
            "logging.level.org.apache=info"
        })
@DirtiesContext
class ApiKeysTest extends ServiceTest {
    static final String KEY = "first-key-0123456789";

    /** Written out here, and not taken from the service, so that opening a route takes two edits. */
    private static final Pattern PUBLIC =
            Pattern.compile("GET /(actuator/health(/.*)?|v3/api-docs.*|swagger-ui.*|assets/catalogue\\.json|)");

    @Autowired
    private List<RequestMappingInfoHandlerMapping> routeTables;

    @Test
    void everyRouteButHealthAndTheDocsNeedsAKey() {
        Set<String> routes = routes();
        assertThat(routes)
                .contains(
                        "POST /instances",
                        "DELETE /parameter-sets/{name}",
                        "GET /actuator/prometheus",
                        "GET /v3/api-docs");
        for (String route : routes) {
            String method = route.split(" ", 2)[0];
            String path = route.split(" ", 2)[1]
                    .replaceAll("\\{[^}]*}", UUID.randomUUID().toString())
                    .replace("**", "liveness");
            Reply bare = api.send(method, path, BodyPublishers.noBody());
            if (PUBLIC.matcher(route).matches()) {
                assertThat(bare.status()).as(route).isLessThan(400);
                continue;
            }
            assertThat(bare.expect(401).header("WWW-Authenticate")).isEqualTo("Bearer");
            bearing(KEY + "x").send(method, path, BodyPublishers.noBody()).expect(401);
            api.send("HEAD", path, BodyPublishers.noBody()).expect(401);
            assertThat(bearing(KEY).send(method, path, BodyPublishers.noBody()).status())
                    .as(route)
                    .isIn(200, 400, 404);
        }
    }

    private Set<String> routes() {
        Set<String> routes = new TreeSet<>();
        for (RequestMappingInfoHandlerMapping table : routeTables) {
            for (RequestMappingInfo route : table.getHandlerMethods().keySet()) {
                Set<RequestMethod> methods = route.getMethodsCondition().getMethods();
                for (RequestMethod method :
                        methods.isEmpty() ? Set.of(RequestMethod.GET, RequestMethod.POST) : methods) {
                    route.getPatternValues().forEach(path -> routes.add(method + " " + path));
                }
            }
        }
        return routes;
    }

    @Test
    void staticFilesNeedNoKey() {
        api.get("/examples/example1.json").expect(200);
        api.get("/swagger-ui/index.html").expect(200);
    }

    @Test
    void aPublicPathLeadsNowhereElse() {
        for (String path : List.of(
                "/examples/../instances",
                "/assets/%2e%2e/instances",
                "/actuator/health/../prometheus",
                "/webjars/..;/instances")) {
            assertThat(api.get(path).status()).as(path).isIn(400, 401);
        }
    }

    @Test
    void eachKeyWorksAndNothingLikeIt() {
        bearing("second-key-0123456789").get("/instances").expect(200);
        api.with("Authorization", "bearer " + KEY).get("/instances").expect(200);
        for (String header : List.of(
                "Bearer",
                "Bearer " + KEY.substring(1),
                "Basic " + KEY,
                KEY,
                "Bearer " + KEY.toUpperCase(Locale.ROOT))) {
            api.with("Authorization", header).get("/instances").expect(401);
        }
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void keysAreNeitherLoggedNorEchoed(CapturedOutput log) {
        assertThat(bearing(KEY + "-mistyped").get("/instances").expect(401).text())
                .doesNotContain(KEY);
        assertThat(OtherSitesTest.exchange(api, "Host: localhost", "Authorization: Bearer " + KEY + "\u0001"))
                .startsWith("HTTP/1.1 400")
                .doesNotContain(KEY);
        assertThat(log.getAll()).doesNotContain(KEY);
    }

    @Test
    void aProxysNameCanBeAllowed() {
        String key = "Authorization: Bearer " + KEY;
        assertThat(OtherSitesTest.exchange(api, key, "Host: plans.example")).startsWith("HTTP/1.1 200");
        assertThat(OtherSitesTest.exchange(api, key, "Host: localhost", "Origin: https://plans.example"))
                .startsWith("HTTP/1.1 200");
        assertThat(OtherSitesTest.exchange(api, key, "Host: other.example")).startsWith("HTTP/1.1 403");
    }

    private Api bearing(String key) {
        return api.with("Authorization", "Bearer " + key);
    }
}
