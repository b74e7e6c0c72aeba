package dev.traindesign.service.jobs.internal.store;

import dev.traindesign.service.jobs.ProvenBounds;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The stored bounds, as jobs use them. */
@Component
public class KnownBounds {

    private static final Logger LOG = LoggerFactory.getLogger(KnownBounds.class);

    private final ProvenBounds proven;

    KnownBounds(ProvenBounds proven) {
        this.proven = proven;
    }

    public Optional<BigDecimal> of(UUID instanceId) {
        return Optional.ofNullable(of(Set.of(instanceId)).get(instanceId));
    }

    Map<UUID, BigDecimal> of(Set<UUID> instanceIds) {
        return instanceIds.isEmpty() ? Map.of() : proven.of(instanceIds);
    }

    /** No job fails for want of a tighter bound. */
    public void wanted(UUID instanceId) {
        try {
            proven.wanted(instanceId);
        } catch (RuntimeException e) {
            LOG.warn("Could not ask for the bound of instance {}: {}", instanceId, e.toString());
        }
    }
}
