package dev.traindesign.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.testing.Api;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.ObjIntConsumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Inputs at and past the default limits. */
final class LargeInputs {
    private LargeInputs() {}

    /** A line of stations, with a crew segment on each link. */
    static byte[] instance(int stations, int blocks) {
        JsonNode example = Api.JSON.readTree(Api.example("example1.json"));
        ObjectNode instance = ((ObjectNode) example).deepCopy();
        fill(instance, "stations", stations, (item, at) -> item.put("id", "S" + at));
        fill(
                instance,
                "links",
                stations - 1,
                (item, at) -> item.put("from", "S" + at).put("to", "S" + (at + 1)));
        fill(
                instance,
                "crewSegments",
                stations - 1,
                (item, at) -> item.put("from", "S" + at).put("to", "S" + (at + 1)));
        fill(
                instance,
                "blocks",
                blocks,
                (item, at) -> item.put("id", "B" + at)
                        .put("origin", "S" + at % (stations - 1))
                        .put("destination", "S" + (at % (stations - 1) + 1)));
        return Api.JSON.writeValueAsBytes(instance);
    }

    private static void fill(ObjectNode instance, String list, int count, ObjIntConsumer<ObjectNode> change) {
        ObjectNode first = (ObjectNode) instance.path(list).path(0);
        ArrayNode items = instance.putArray(list);
        for (int at = 0; at < count; at++) {
            ObjectNode item = first.deepCopy();
            change.accept(item, at);
            items.add(item);
        }
    }

    /** One train that shuttles between the first two stations of an {@link #instance}, as a solution if it has details. */
    static String shuttle(int stops, boolean details) {
        String stop = "{\"station\": \"S0\", \"aboard\": [\"" + "B".repeat(200) + "\"]},";
        return "{\"blocks\": [], \"trains\": [{\"id\": \"t\", \"route\": [" + "\"S0\",\"S1\",".repeat(stops / 2 - 1)
                + "\"S0\",\"S1\"]" + (details ? ", \"stops\": [" + stop.repeat(stops) + "{}]" : "") + "}]}";
    }

    static byte[] padded(byte[] json, int size) {
        byte[] padded = Arrays.copyOf(json, size);
        Arrays.fill(padded, json.length, size, (byte) ' ');
        return padded;
    }

    /** The text, with its "…" replaced by the filler over and over. */
    static byte[] repeated(String text, String filler, int megabytes) {
        return text.replace("…", filler.repeat((megabytes << 20) / filler.length()))
                .getBytes(UTF_8);
    }

    /** A sound workbook but for its sheets, each of which unpacks to so many megabytes of rows. */
    static byte[] swollenWorkbook(int megabytes) {
        byte[] sound = InstanceFiles.write(
                InstanceFiles.read(Api.example("example1.json"), InputLimits.DEFAULT)
                        .instance(),
                FileFormat.XLSX);
        byte[] megabyte = repeated("…", "<row><c><v>1</v></c><c><v>2</v></c><c><v>3</v></c></row>", 1);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipFile parts = ZipFile.builder().setByteArray(sound).get();
                ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                String xml = new String(parts.getInputStream(part).readAllBytes(), UTF_8);
                int end = part.getName().endsWith("sheet1.xml") ? xml.indexOf("</sheetData>") : xml.length();
                zip.write(xml.substring(0, end).getBytes(UTF_8));
                for (int written = 0; end < xml.length() && written < megabytes; written++) {
                    zip.write(megabyte);
                }
                zip.write(xml.substring(end).getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
