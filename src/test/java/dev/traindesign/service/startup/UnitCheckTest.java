package dev.traindesign.service.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;

class UnitCheckTest {
    record Settings(@DurationUnit(ChronoUnit.DAYS) Duration retention, Duration heartbeat, DataSize searchHeap) {}

    @ParameterizedTest
    @ValueSource(
            strings = {
                "retention=6M",
                "retention=6m",
                "retention=P6M",
                "retention=30",
                "retention=1y",
                "retention=1.5d",
                "retention=6 months",
                "heartbeat=2",
                "heartbeat=2M",
                "search-heap=4",
                "search-heap=4G"
            })
    void whatCouldBeMisreadIsRefusedWithTheSpellingsThatWork(String setting) {
        String[] parts = setting.split("=", 2);
        assertThatThrownBy(() -> read(Map.of("traindesign." + parts[0], parts[1])))
                .rootCause()
                .hasMessageContaining('"' + parts[1] + '"')
                .isInstanceOfSatisfying(
                        StartupException.class,
                        refusal -> assertThat(refusal.remedy()).contains("such as"));
    }

    @ParameterizedTest
    @CsvSource({"180d, 2m, P180D, PT2M", "12H, 500ms, PT12H, PT0.5S", "PT6M, 0, PT6M, PT0S", "P1DT1H30M, '', PT25H30M,"
    })
    void whatIsPlainIsRead(String retention, String heartbeat, Duration kept, Duration beat) {
        assertThat(read(Map.of(
                        "traindesign.retention",
                        retention,
                        "traindesign.heartbeat",
                        heartbeat,
                        "traindesign.search-heap",
                        "4GB")))
                .isEqualTo(new Settings(kept, beat, DataSize.ofGigabytes(4)));
    }

    private static Settings read(Map<String, String> settings) {
        return new Binder(new MapConfigurationPropertySource(settings))
                .bindOrCreate("traindesign", Bindable.of(Settings.class), new UnitCheck().apply(BindHandler.DEFAULT));
    }
}
