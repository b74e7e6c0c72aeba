package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Label;
import dev.traindesign.format.internal.columns.Phrases;
import dev.traindesign.format.internal.text.Spelling;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Place;
import dev.traindesign.model.internal.fields.Kind;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.StringNode;

/** Reads the cells that hold words: a text, a yes or no, a choice, or a list such as "0, 2, 4". */
final class WordCells {

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[,;]");
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[,;\\s\\h]");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,9}");

    private WordCells() {}

    /** Empty if it is faulty. */
    static Optional<JsonNode> read(String text, Kind<?> kind, Supplier<Place> place, Faults faults) {
        if (kind instanceof Kind.ListOf<?> list) {
            ArrayNode items = JsonNodeFactory.instance.arrayNode();
            (list.item() instanceof Kind.Count ? BETWEEN_NUMBERS : BETWEEN_WORDS)
                    .splitAsStream(text)
                    .map(Ids::trim)
                    .filter(item -> !item.isEmpty())
                    .forEach(item -> read(item, list.item(), place, faults).ifPresent(items::add));
            return Optional.of(items);
        }
        Optional<JsonNode> value = Optional.of(StringNode.valueOf(text));
        String message = "There is no such choice.";
        String remedy = "";
        if (kind instanceof Kind.Flag) {
            value = Phrases.yesOrNo(text).map(BooleanNode::valueOf);
            remedy = "Write yes or no.";
        } else if (kind instanceof Kind.Choice<?> choice) {
            value = choice.names().stream()
                    .filter(name -> Label.keyOf(name).equals(Label.keyOf(text)))
                    .findFirst()
                    .map(StringNode::valueOf);
            remedy = Spelling.remedy(text, choice.names());
        } else if (kind instanceof Kind.Count) {
            value = Optional.of(text)
                    .filter(WHOLE.asMatchPredicate())
                    .map(Integer::valueOf)
                    .map(IntNode::valueOf);
            message = "This is not a whole number.";
            remedy = "Write whole numbers parted by commas, such as 0, 2, 4.";
        }
        if (value.isEmpty()) {
            faults.error(new Fault(place.get(), text, message, remedy));
        }
        return value;
    }
}
