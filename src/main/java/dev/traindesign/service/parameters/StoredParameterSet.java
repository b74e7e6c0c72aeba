package dev.traindesign.service.parameters;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.format.StrictJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.hibernate.annotations.Immutable;

/** Written only by the repository's statements. */
@Entity
@Immutable
@Table(name = "parameter_set")
class StoredParameterSet {
    @Id
    private String name;

    private String parameters;
    private Instant updatedAt;

    protected StoredParameterSet() {}

    ParameterSetJson toJson() {
        return new ParameterSetJson(
                name,
                StrictJson.read(parameters.getBytes(UTF_8), InputLimits.DEFAULT, ParametersJson.class),
                updatedAt);
    }
}
