package dev.traindesign.format;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import java.util.List;

/** A valid instance, and what its author should know about it. */
public record ParsedInstance(Instance instance, List<Fault> warnings) {
    public ParsedInstance {
        warnings = List.copyOf(warnings);
    }
}
