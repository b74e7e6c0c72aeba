package dev.traindesign.format.imports;

import dev.traindesign.format.ParsedInstance;
import dev.traindesign.model.Fault;
import java.util.List;

/**
 * An instance made from a railroad's own files.
 *
 * @param parsed the instance, with warnings of what was converted or left out
 * @param assumedCrewChanges the stations at which crews were assumed to change
 * @param mapping how each file was read, and the values that were given or assumed
 */
public record ImportedInstance(
        ParsedInstance parsed, List<Fault> assumptions, List<String> assumedCrewChanges, MappingJson mapping) {}
