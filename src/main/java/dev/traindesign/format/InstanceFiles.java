package dev.traindesign.format;

import dev.traindesign.evaluation.UndeliverableBlocks;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InstanceValidator;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Place;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;

/** Reads and writes instances. The format of a file is recognised from its content. */
public final class InstanceFiles {
    private static final List<String> LISTS = List.of("stations", "links", "crewSegments", "blocks");

    private InstanceFiles() {}

    /**
     * Reads and validates an instance file.
     *
     * @throws InvalidInputException with every fault found
     * @throws InputTooLargeException if the file is past a limit
     */
    public static ParsedInstance read(byte[] bytes, InputLimits limits) {
        limits.checkBytes(bytes.length);
        Faults faults = new Faults();
        if (StrictJson.looksLikeJson(bytes)) {
            return read(JsonSyntax.parse(Text.decode(bytes, faults), limits, faults), "", limits, faults);
        }
        TableInstance tables = TableFiles.read(bytes, limits, faults);
        return validated(tables.draft(), tables::place, faults);
    }

    /** Reads an instance that lies within a larger JSON document, at a pointer such as "/instance". */
    public static ParsedInstance read(JsonNode node, String pointer, InputLimits limits) {
        return read(node, pointer, limits, new Faults());
    }

    private static ParsedInstance read(JsonNode node, String pointer, InputLimits limits, Faults faults) {
        for (String list : LISTS) {
            limits.checkCount(list, node.path(list).size(), () -> Place.ofPointer(pointer + "/" + list));
        }
        Instance draft =
                StrictJson.bind(node, pointer, InstanceJson.class, faults).toDraft();
        return validated(draft, within -> Place.ofPointer(pointer + within), faults);
    }

    private static ParsedInstance validated(Instance draft, Function<String, Place> places, Faults faults) {
        Instance instance = InstanceValidator.validate(draft, places, faults);
        warnOfUndeliverable(instance, places, faults);
        return new ParsedInstance(instance, faults.warnings());
    }

    private static void warnOfUndeliverable(Instance instance, Function<String, Place> places, Faults faults) {
        Map<String, MissedReason> reasons = UndeliverableBlocks.of(instance);
        for (int i = 0; i < instance.blocks().size(); i++) {
            String id = instance.blocks().get(i).id();
            MissedReason reason = reasons.get(id);
            if (reason != null) {
                faults.warning(new Fault(places.apply("/blocks/" + i), id, reason.message(), remedy(reason.code())));
            }
        }
    }

    private static String remedy(MissedReason.Code code) {
        String change = switch (code) {
            case NOT_CONNECTED -> "Add the missing links";
            case OFF_CREW_PATHS -> "Add a crew segment that runs there";
            case LINKS_CLOSED -> "Allow trains on the link";
            case TOO_LONG, TOO_HEAVY, TOO_LONG_OR_HEAVY -> "Split the block or raise the links' limits";
            case WORK_EVENT_LIMIT, SWAP_LIMIT -> "Raise the limit";
            case NOT_IN_THIS_PLAN -> throw new IllegalArgumentException("no proof: " + code);
        };
        return change + ", or every plan pays for missing its cars.";
    }

    /** Reads back the JSON that {@link #write} made of a valid instance, with no limits and no search for warnings. */
    public static Instance readStored(byte[] json) {
        return JsonSyntax.MAPPER.readValue(json, InstanceJson.class).toDraft();
    }

    /**
     * Whether a body is meant as an instance file, and not as JSON that refers to an instance or wraps one: it is
     * either no JSON at all, or has one of an instance's lists at its top level.
     */
    public static boolean isInstanceFile(byte[] body) {
        if (!StrictJson.looksLikeJson(body)) {
            return true;
        }
        try (JsonParser parser =
                JsonSyntax.MAPPER.createParser(Text.glance(body).reader())) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    if (LISTS.contains(name)) {
                        return true;
                    }
                    if (name.equals("instance")) {
                        return false;
                    }
                    parser.nextToken();
                    parser.skipChildren();
                }
            }
            return false;
        } catch (JacksonException e) {
            // Whichever reader gets malformed JSON reports it in the same words.
            return false;
        }
    }

    /** A file that {@link #read} turns into an equal instance. */
    public static byte[] write(Instance instance, FileFormat format) {
        return switch (format) {
            case JSON -> InstanceJsonWriter.write(instance);
            case CSV -> CsvOutput.write(InstanceTables.of(instance));
            case XLSX -> WorkbookOutput.write(InstanceTables.of(instance));
        };
    }
}
