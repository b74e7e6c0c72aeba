package dev.traindesign.format.internal.readers;

import dev.traindesign.format.internal.text.EncodedText;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Place;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;

/** The zip file of an .xlsx or .ods workbook. Its size is checked before anything is inflated, and each part is held to it. */
public final class ZipPackage implements AutoCloseable {
    private static final int MOST_PARTS = 10_000;

    /** Sheets of real data shrink about tenfold. */
    private static final long MOST_INFLATION = 200;

    private static final long QUICKLY_READ_BYTES = 16 << 20;
    private static final byte[] FIRST_ENTRY = {'P', 'K', 3, 4};
    private static final byte[] DIRECTORY_ENTRY = {'P', 'K', 1, 2};

    /** A part that another refers to, with the last word of the reference's type, such as "worksheet". */
    record Relation(String type, String part) {}

    private final ZipFile zip;
    private final Set<String> opened = new HashSet<>();

    /** By {@link #key}, since programs differ in how they spell a part's name. */
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();

    private long inflatedBytes;

    ZipPackage(byte[] bytes, SizeGuard limits) throws IOException {
        checkPartCount(bytes);
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entry.getSize() > limits.maxInflatedBytes() - inflatedBytes) {
                throw SizeGuard.tooLarge(
                        Place.WHOLE_INPUT, "Unpacked, the workbook has", limits.maxInflatedBytes(), "bytes");
            }
            // Other methods may ask for much memory before they give a byte, and no spreadsheet uses them.
            if (entry.getSize() < 0
                    || (entry.getMethod() != ZipArchiveEntry.DEFLATED && entry.getMethod() != ZipArchiveEntry.STORED)) {
                throw new IOException("a part is packed in an unusual way");
            }
            inflatedBytes += entry.getSize();
            entries.putIfAbsent(key(entry.getName()), entry);
        }
        if (inflatedBytes > Math.max(QUICKLY_READ_BYTES, MOST_INFLATION * bytes.length)) {
            throw SizeGuard.pastFixedLimit(
                    Place.WHOLE_INPUT, "The workbook unpacks to", MOST_INFLATION, "times its size");
        }
    }

    public static boolean isOne(byte[] bytes) {
        return EncodedText.startsWith(bytes, 0, FIRST_ENTRY);
    }

    /** What the parts add up to, or 0 if the file will be refused before any is inflated. */
    public static long declaredBytes(byte[] bytes, SizeGuard limits) {
        try (ZipPackage parts = new ZipPackage(bytes, limits)) {
            // An .ods file says "repeat this cell" in a few bytes.
            return parts.has(OdsInput.CONTENT) ? limits.maxInflatedBytes() : parts.inflatedBytes();
        } catch (IOException | RuntimeException e) {
            return 0;
        }
    }

    /** Opening a zip file holds its whole directory in memory. */
    private static void checkPartCount(byte[] bytes) {
        int parts = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == 'P' && EncodedText.startsWith(bytes, i, DIRECTORY_ENTRY) && ++parts > MOST_PARTS) {
                throw SizeGuard.pastFixedLimit(Place.WHOLE_INPUT, "The workbook has", MOST_PARTS, "parts");
            }
        }
    }

    long inflatedBytes() {
        return inflatedBytes;
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return entries.get(key(part)) != null;
    }

    /** Each part is opened once, so that the limit on size also bounds the time. */
    XmlPart open(String part) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = entries.get(key(part));
        if (entry == null || !opened.add(key(part))) {
            throw new IOException("a part is missing, or used twice");
        }
        return new XmlPart(verified(entry));
    }

    /** The package with each part held to its declared size, for a reader that would inflate whatever it finds. */
    InputStream repacked() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream part = verified(entry)) {
                    part.transferTo(out);
                }
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    private InputStream verified(ZipArchiveEntry entry) throws IOException {
        return ChecksumInputStream.builder()
                .setInputStream(BoundedInputStream.builder()
                        .setInputStream(zip.getInputStream(entry))
                        .setMaxCount(entry.getSize())
                        .get())
                .setChecksum(new CRC32())
                .setExpectedChecksumValue(entry.getCrc())
                .setCountThreshold(-1)
                .get();
    }

    /** What a part refers to, by id. The package's own references are those of the part "". */
    Map<String, Relation> relations(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relation> relations = new HashMap<>();
        try (XmlPart xml = open(folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("Relationship") && !"External".equals(xml.attribute("TargetMode"))) {
                    String type = xml.requiredAttribute("Type");
                    String target = URI.create("/" + folder)
                            .resolve(xml.requiredAttribute("Target")
                                    .replace(" ", "%20")
                                    .replace('\\', '/'))
                            .getPath();
                    relations.put(
                            InputCell.shortened(xml.requiredAttribute("Id")),
                            new Relation(
                                    InputCell.shortened(type.substring(type.lastIndexOf('/') + 1)),
                                    InputCell.shortened(target.substring(1))));
                }
                if (relations.size() > MOST_PARTS) {
                    throw SizeGuard.pastFixedLimit(Place.WHOLE_INPUT, "The workbook has", MOST_PARTS, "parts");
                }
            }
        }
        return relations;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
