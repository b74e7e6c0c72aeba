package dev.traindesign.service.jobs;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;

/** The best lower bounds that have been proven for stored instances. They tighten with time, and never loosen. */
public interface ProvenBounds {

    /** The bounds of those instances that have one. It computes nothing. */
    Map<UUID, BigDecimal> of(Collection<UUID> instanceIds);

    /** Says that a job would like this instance's bound tightened. Returns at once. */
    void wanted(UUID instanceId);
}
