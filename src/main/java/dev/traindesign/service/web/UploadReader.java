package dev.traindesign.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Ids;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import jakarta.servlet.http.HttpServletRequest;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.impl.SizeException;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Receives a body within the size limit, and brings it into the heap only once there is room to parse it. */
@Component
class UploadReader {
    private static final String PART = "file";
    private static final int MOST_PARTS = 100;
    private static final int MULTIPART_FRAMING_BYTES = 16 * 1024;

    /** A larger body is judged by its size alone, since looking at it would take heap that is not yet reserved. */
    private static final int LARGEST_EXAMINED = 256 * 1024;

    /** The heap that a byte can take once parsed. The worst text is a list of empty objects. */
    private static final int HEAP_PER_BYTE = 40;

    private static final int HEAP_PER_ZIPPED_BYTE = 1000;

    /** So many uploads of the largest size may wait on disk. */
    private static final int MOST_WAITING = 25;

    private final InputLimits limits;
    private final RequestMemory memory;
    private final AtomicLong freeDiskBytes;

    UploadReader(InputLimits limits, RequestMemory memory) {
        this.limits = limits;
        this.memory = memory;
        freeDiskBytes = new AtomicLong(MOST_WAITING * limits.maxBytes());
    }

    Upload read(HttpServletRequest request, @Nullable Body body) {
        Class<?> holdsSolution = body != null && body.solution() ? body.json() : null;
        long most = holdsSolution == null ? limits.maxBytes() : limits.maxSolutionBytes();
        boolean multipart = isMultipart(request);
        checkHeaders(request, most);
        try (UploadSpool spool = new UploadSpool(limits, freeDiskBytes)) {
            String fileName = null;
            if (multipart) {
                fileName = receivePart(request, spool, most);
            } else {
                spool.receive(request.getInputStream(), most);
            }
            memory.reserve(heapBytes(spool));
            return new Upload(content(spool, holdsSolution), fileName);
        } catch (IOException | InvalidFileNameException e) {
            throw broken(e, multipart);
        }
    }

    /** The parts together are held to the upload limit. */
    UploadParts readParts(HttpServletRequest request) {
        checkHeaders(request, limits.maxBytes());
        if (!isMultipart(request)) {
            throw refusal(
                    Place.WHOLE_INPUT,
                    "This route takes a multipart body.",
                    "Send each file as a part called \"file\" (with curl, -F file=@name).");
        }
        List<ArrivedPart> arrived = new ArrayList<>();
        try (Closeable spools =
                () -> IOUtils.close(arrived.stream().map(ArrivedPart::spool).toArray(Closeable[]::new))) {
            FileItemIterator items = parts(request, limits.maxBytes());
            long heap = 0;
            while (headers(items::hasNext)) {
                if (arrived.size() == MOST_PARTS) {
                    throw new InputTooLargeException(new Fault(
                            Place.WHOLE_INPUT,
                            null,
                            "The body has more than " + MOST_PARTS + " parts.",
                            "Join some of the files."));
                }
                FileItemStream item = items.next();
                UploadSpool spool = new UploadSpool(limits, freeDiskBytes);
                arrived.add(new ArrivedPart(
                        String.valueOf(item.getFieldName()),
                        withoutFolder(Objects.requireNonNullElse(item.getName(), "")),
                        spool));
                spool.receive(item.openStream(), limits.maxBytes());
                heap += heapBytes(spool);
                // Each spool keeps its head in memory, and many heads add up.
                memory.reserve(Math.min(spool.size(), LARGEST_EXAMINED));
            }
            memory.reserve(heap);
            List<UploadParts.Part> parts = new ArrayList<>();
            for (ArrivedPart part : arrived) {
                parts.add(new UploadParts.Part(
                        part.name(), part.fileName(), part.spool().bytes()));
            }
            return new UploadParts(parts);
        } catch (IOException | InvalidFileNameException e) {
            throw broken(e, true);
        }
    }

    private record ArrivedPart(String name, String fileName, UploadSpool spool) {}

    private static boolean isMultipart(HttpServletRequest request) {
        return StringUtils.startsWithIgnoreCase(request.getContentType(), MediaType.MULTIPART_FORM_DATA_VALUE);
    }

    private void checkHeaders(HttpServletRequest request, long most) {
        long declared = request.getContentLengthLong() - (isMultipart(request) ? MULTIPART_FRAMING_BYTES : 0);
        if (declared > most) {
            limits.checkBytes(declared);
        }
        String encoding = request.getHeader(HttpHeaders.CONTENT_ENCODING);
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw new ProblemException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "A body with a Content-Encoding cannot be read. Send it uncompressed.");
        }
    }

    private InvalidInputException broken(Exception e, boolean multipart) {
        if (NestedExceptionUtils.getMostSpecificCause(e) instanceof SizeException tooLarge) {
            limits.checkBytes(tooLarge.getActualSize());
        }
        return multipart
                ? refusal(
                        Place.WHOLE_INPUT,
                        "The multipart body is malformed or cut short.",
                        "Send it again, or send the file as the raw body with another Content-Type.")
                : refusal(Place.WHOLE_INPUT, "The body did not arrive whole.", "Send it again.");
    }

    private byte[] content(UploadSpool spool, @Nullable Class<?> holdsSolution) throws IOException {
        if (holdsSolution != null) {
            Optional<byte[]> plan = PlanFiles.withoutDetails(spool.stream(), spool.size(), holdsSolution, limits);
            if (plan.isPresent()) {
                return plan.get();
            }
        }
        limits.checkBytes(spool.size());
        return spool.bytes();
    }

    private long heapBytes(UploadSpool spool) throws IOException {
        return spool.size() <= LARGEST_EXAMINED
                ? spool.size() + InstanceFiles.heapBytes(spool.bytes(), limits)
                : spool.size() * (spool.isZip() ? HEAP_PER_ZIPPED_BYTE : HEAP_PER_BYTE);
    }

    private @Nullable String receivePart(HttpServletRequest request, UploadSpool spool, long most) throws IOException {
        FileItemIterator parts = parts(request, most);
        if (!headers(parts::hasNext)) {
            throw refusal(Place.ofParameter(PART), "The multipart body has no part called \"file\".", "Add it.");
        }
        FileItemStream part = parts.next();
        if (!PART.equals(part.getFieldName())) {
            throw unexpected(part);
        }
        spool.receive(part.openStream(), most);
        if (headers(parts::hasNext)) {
            throw unexpected(parts.next());
        }
        return baseName(part.getName());
    }

    private static FileItemIterator parts(HttpServletRequest request, long most) throws IOException {
        FileUpload parser = new FileUpload();
        parser.setHeaderEncoding(UTF_8.name());
        parser.setSizeMax(most + MULTIPART_FRAMING_BYTES);
        parser.setPartHeaderSizeMax(MULTIPART_FRAMING_BYTES / 4);
        return headers(() -> parser.getItemIterator(new ServletRequestContext(request)));
    }

    private static String withoutFolder(String fileName) {
        return fileName.replaceFirst("(?s).*[/\\\\]", "");
    }

    /** Tomcat's parser throws whatever its decoders do. */
    private static <T> T headers(IOSupplier<T> step) throws IOException {
        try {
            return step.get();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw refusal(
                    Place.ofParameter(PART),
                    "A name in the multipart body is marked as encoded, but cannot be decoded.",
                    "Give the file a plain name, or send it as the raw body.");
        }
    }

    private static InvalidInputException unexpected(FileItemStream part) {
        return refusal(
                Place.ofParameter(Fault.printable(String.valueOf(part.getFieldName()))),
                "A multipart body has one part only, called \"file\".",
                "Send the file in that part, and any parameters in the query.");
    }

    private static @Nullable String baseName(@Nullable String fileName) {
        if (fileName == null) {
            return null;
        }
        String name = Ids.trim(Fault.printable(withoutFolder(fileName).replaceFirst("\\.\\w{1,4}$", "")));
        return name.isEmpty() ? null : name;
    }

    private static InvalidInputException refusal(Place place, String message, String remedy) {
        return new InvalidInputException(new Fault(place, null, message, remedy));
    }
}
