package dev.traindesign.service.experiments;

import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An instance that an experiment solves. */
record Subject(UUID instanceId, @Nullable String name, BigDecimal paperBound) {}
