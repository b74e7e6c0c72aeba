package dev.traindesign.format;

import dev.traindesign.format.internal.json.FieldJson;
import dev.traindesign.format.internal.json.IgnoredFields;
import dev.traindesign.format.internal.json.JsonSyntax;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Ids;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.model.internal.fields.Fields;
import dev.traindesign.model.internal.fields.PlanFields;
import dev.traindesign.model.internal.fields.Rewriter;
import dev.traindesign.model.internal.fields.TrainFields;
import dev.traindesign.solver.replanning.Pin;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads and writes plans, as JSON. A solution is read as its plan. Only the form is checked here: whether a plan keeps
 * the rules is for the evaluator to say.
 */
public final class PlanFiles {
    /** Smaller JSON cannot pass the limit on values. */
    private static final int LARGEST_READ_WHOLE = 1 << 21;

    private PlanFiles() {}

    /** Reads a file, or throws an {@link InvalidInputException} with every fault. */
    public static Plan read(byte[] file, InputLimits limits) {
        byte[] bytes = withoutDetails(new ByteArrayInputStream(file), file.length, Plan.class, limits)
                .orElse(file);
        limits.checkBytes(bytes.length);
        if (bytes.length > 0 && !StrictJson.looksLikeJson(bytes)) {
            throw new InvalidInputException(new Fault(
                    Place.WHOLE_INPUT,
                    null,
                    "The plan is not JSON.",
                    "Give a plan or a solution as JSON; a solution's CSV and workbook are only for reading."));
        }
        return read(StrictJson.parse(bytes, limits), "");
    }

    /**
     * Drops a solution's stops, costs and other details from large JSON, so that only its plan counts against the limits.
     * Empty if the JSON is best read as it is.
     *
     * @param type the record that the JSON is read as: a plan, or a request that holds one
     */
    public static Optional<byte[]> withoutDetails(InputStream json, long size, Class<?> type, InputLimits limits) {
        return size <= Math.min(LARGEST_READ_WHOLE, limits.maxBytes())
                ? Optional.empty()
                : IgnoredFields.drop(json, type, limits.guard());
    }

    /** Reads a plan that lies within a larger JSON document, at a pointer such as "/startPlan". */
    public static Plan read(JsonNode node, String pointer) {
        if (node.has("stations") && !node.has("trains")) {
            throw new InvalidInputException(new Fault(
                    Place.ofPointer(pointer),
                    null,
                    "This is an instance, not a plan.",
                    "Give a plan or a solution here: the trains, and each block's rides."));
        }
        Faults faults = new Faults();
        Plan plan = bind(PlanFields.ALL, node, pointer, faults);
        faults.throwIfAny();
        return plan;
    }

    /** Reads back a plan or a solution that this program wrote, with no limits. */
    public static Plan readStored(byte[] json) {
        return read(JsonSyntax.MAPPER.readTree(json), "");
    }

    public static byte[] write(Plan plan) {
        return JsonOutput.write(tree(plan));
    }

    /** The plan's JSON, to put within a larger document. */
    public static ObjectNode tree(Plan plan) {
        return FieldJson.write(PlanFields.ALL, plan);
    }

    /** Reads a list whose items are ids of the start plan's trains, or whole trains. */
    public static List<Pin> readPins(JsonNode node, String pointer) {
        if (!node.isArray()) {
            throw new InvalidInputException(new Fault(
                    Place.ofPointer(pointer),
                    node.isContainer() ? null : node.asString(),
                    "This is not a list.",
                    "Give a list of train ids or whole trains."));
        }
        Faults faults = new Faults();
        List<Pin> pins = new ArrayList<>();
        for (JsonNode item : node) {
            String at = pointer + "/" + pins.size();
            pins.add(
                    item.isObject()
                            ? Pin.ofTrain(Place.ofPointer(at), bind(TrainFields.ALL, item, at, faults))
                            : Pin.ofId(
                                    Place.ofPointer(at),
                                    id(StrictJson.bind(item, at, String.class, faults), at, faults)));
        }
        faults.throwIfAny();
        return pins;
    }

    /** Every text in a plan is an id. */
    private static <R> R bind(Fields<R> fields, JsonNode node, String pointer, Faults faults) {
        Rewriter ids = (at, field, value) -> value instanceof String written ? id(written, at, faults) : value;
        return ids.record(pointer, fields, FieldJson.bind(fields, node, pointer, faults));
    }

    private static String id(String written, String pointer, Faults faults) {
        String id = Ids.trim(written);
        if (id.isEmpty() || id.length() > Ids.LONGEST || !id.codePoints().allMatch(Ids::isPrintable)) {
            faults.errorUnlessKnown(new Fault(
                    Place.ofPointer(pointer),
                    written,
                    "This cannot be an id.",
                    "Give 1 to " + Ids.LONGEST + " characters, on one line."));
        }
        return id;
    }
}
