package dev.traindesign.testing;

import dev.traindesign.service.TrainDesignService;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/**
 * Tests against the whole service, over HTTP. They share one service and its database, so none may assume that it is
 * empty. A class with settings of its own gets a service and a database of its own.
 */
@SpringBootTest(
        classes = TrainDesignService.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "logging.level.root=warn",
            "spring.datasource.hikari.minimum-idle=2",
            "traindesign.bound-time-limit=2s"
        })
public abstract class ServiceTest {
    protected Api api;

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry settings) {
        TestDatabase database = TestDatabase.createForSpring();
        settings.add("spring.datasource.url", database::url);
        settings.add("spring.datasource.username", database::username);
        settings.add("spring.datasource.password", database::password);
    }

    @BeforeEach
    protected void connect(@LocalServerPort int port) {
        api = new Api(port);
    }
}
