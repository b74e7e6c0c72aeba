package dev.traindesign.service.instances;

import dev.traindesign.format.ParsedInstance;
import dev.traindesign.model.Instance;
import dev.traindesign.service.web.FaultJson;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** An instance's row, without its content, so that lists stay light. */
@Entity
@Immutable
@Table(name = "instance")
class StoredInstance {
    private static final TypeReference<List<FaultJson>> WARNINGS = new TypeReference<>() {};

    @Id
    @GeneratedValue
    private UUID id;

    private @Nullable String name;
    private int stationCount;
    private int linkCount;
    private int crewSegmentCount;
    private int blockCount;
    private Instant createdAt;
    private String warnings;

    protected StoredInstance() {}

    @SuppressWarnings("NullAway.Init") // The id is generated when the row is saved.
    StoredInstance(ParsedInstance parsed, Instant createdAt) {
        Instance instance = parsed.instance();
        name = instance.name();
        stationCount = instance.stations().size();
        linkCount = instance.links().size();
        crewSegmentCount = instance.crewSegments().size();
        blockCount = instance.blocks().size();
        this.createdAt = createdAt;
        warnings = JsonMapper.shared()
                .writeValueAsString(
                        parsed.warnings().stream().map(FaultJson::of).toList());
    }

    InstanceSummaryJson summary() {
        return new InstanceSummaryJson(
                id,
                name,
                stationCount,
                linkCount,
                crewSegmentCount,
                blockCount,
                createdAt,
                JsonMapper.shared().readValue(warnings, WARNINGS));
    }
}
