package dev.traindesign.format;

import dev.traindesign.format.internal.json.FieldJson;
import dev.traindesign.format.internal.json.InstanceEntries;
import dev.traindesign.format.internal.json.JsonSyntax;
import dev.traindesign.format.internal.readers.ZipPackage;
import dev.traindesign.format.internal.tables.TableInstance;
import dev.traindesign.format.internal.text.EncodedText;
import dev.traindesign.format.internal.validation.UnvalidatedInstance;
import dev.traindesign.format.internal.writers.CsvOutput;
import dev.traindesign.format.internal.writers.InstanceJsonWriter;
import dev.traindesign.format.internal.writers.InstanceTables;
import dev.traindesign.format.internal.writers.WorkbookOutput;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.InstanceFields;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes instances. The format of a file is recognised from its content. */
public final class InstanceFiles {

    private static final long FIXED_HEAP = 1 << 20;
    private static final long HEAP_PER_BYTE = 40;
    private static final long HEAP_PER_VALUE = 120;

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
        return validated(unvalidated(bytes, limits, faults), faults);
    }

    /** Reads an instance that lies within a larger JSON document, at a pointer such as "/instance". */
    public static ParsedInstance read(JsonNode node, String pointer, InputLimits limits) {
        Faults faults = new Faults();
        return validated(unvalidated(node, pointer, limits, faults), faults);
    }

    private static UnvalidatedInstance unvalidated(byte[] bytes, InputLimits limits, Faults faults) {
        if (StrictJson.looksLikeJson(bytes)) {
            return unvalidated(
                    JsonSyntax.parse(EncodedText.decode(bytes, faults), limits.guard(), faults), "", limits, faults);
        }
        TableInstance tables = TableInstance.read(bytes, limits.guard(), faults);
        return new UnvalidatedInstance(tables.instance(), tables.places());
    }

    private static UnvalidatedInstance unvalidated(JsonNode node, String pointer, InputLimits limits, Faults faults) {
        if (node.has("trains") && !node.has("stations")) {
            throw new InvalidInputException(new Fault(
                    Place.ofPointer(pointer),
                    null,
                    "This is a plan or a solution, not an instance.",
                    "Give the railroad here: its stations, links, crew segments, blocks, costs and limits."));
        }
        for (Field<Instance, ?> part : InstanceFields.ALL.list()) {
            String list = part.name();
            limits.guard().checkCount(list, node.path(list).size(), () -> Place.ofPointer(pointer + "/" + list));
        }
        return new UnvalidatedInstance(
                FieldJson.bind(InstanceFields.ALL, node, pointer, faults), within -> Place.ofPointer(pointer + within));
    }

    private static ParsedInstance validated(UnvalidatedInstance written, Faults faults) {
        Instance instance = written.validate(faults);
        return new ParsedInstance(instance, faults.warnings());
    }

    /** The most heap that {@link #read} takes for this file, besides the file itself. */
    public static long heapBytes(byte[] bytes, InputLimits limits) {
        long unpacked = ZipPackage.isOne(bytes) ? ZipPackage.declaredBytes(bytes, limits.guard()) : bytes.length;
        return FIXED_HEAP
                + Math.min(
                        HEAP_PER_BYTE * unpacked,
                        HEAP_PER_VALUE * limits.guard().maxValues());
    }

    /** Reads back the JSON that {@link #write} made of a valid instance, with no limits and no search for warnings. */
    public static Instance readStored(byte[] json) {
        return FieldJson.read(InstanceFields.ALL, json);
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
                JsonSyntax.MAPPER.createParser(EncodedText.glance(body).reader())) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                for (String name = parser.nextName(); name != null; name = parser.nextName()) {
                    if (InstanceEntries.isList(name)) {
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
        JsonNode json = tree(instance);
        return switch (format) {
            case JSON -> InstanceJsonWriter.write(json);
            case CSV -> CsvOutput.write(InstanceTables.of(json));
            case XLSX -> WorkbookOutput.write(InstanceTables.of(json));
        };
    }

    /** The instance's JSON, to change or to put within a larger document. */
    public static ObjectNode tree(Instance instance) {
        return FieldJson.write(InstanceFields.ALL, instance);
    }
}
