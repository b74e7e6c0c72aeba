package dev.traindesign.service.web;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.StrictJson;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.util.StreamUtils;

/** Holds a body while it arrives: its head in memory and the rest on disk, so that slow or many senders cost no heap. */
final class UploadSpool implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(UploadSpool.class);
    private static final int HEAD_BYTES = 64 * 1024;
    private static final int CHUNK_BYTES = 32 * 1024;

    private final InputLimits limits;
    private final AtomicLong freeDiskBytes;
    private byte[] head = new byte[0];
    private @Nullable FileChannel tail;
    private long tailBytes;

    /** The free bytes are shared by all spools. */
    UploadSpool(InputLimits limits, AtomicLong freeDiskBytes) {
        this.limits = limits;
        this.freeDiskBytes = freeDiskBytes;
    }

    /** JSON may be as long as given, for it may yet shrink. Anything else is held to the upload limit. */
    void receive(InputStream body, long mostJsonBytes) throws IOException {
        head = body.readNBytes(HEAD_BYTES);
        long most = StrictJson.looksLikeJson(head) ? mostJsonBytes : limits.maxBytes();
        checkSize(size(), most);
        byte[] chunk = new byte[CHUNK_BYTES];
        for (int count = body.read(chunk); count >= 0; count = body.read(chunk)) {
            checkSize(size() + count, most);
            tailBytes += count;
            if (freeDiskBytes.addAndGet(-count) < 0) {
                throw ProblemException.tooManyRequests(
                        "Too many large uploads are under way. Try again shortly.", Duration.ofSeconds(10));
            }
            append(ByteBuffer.wrap(chunk, 0, count));
        }
    }

    private void checkSize(long size, long most) {
        if (size > most) {
            limits.checkBytes(size);
        }
    }

    private void append(ByteBuffer chunk) {
        try {
            if (tail == null) {
                tail = FileChannel.open(
                        Files.createTempFile("train-design-", ".upload"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            while (chunk.hasRemaining()) {
                tail.write(chunk);
            }
        } catch (IOException e) {
            LOG.error("An upload could not be written to the temporary folder", e);
            throw new ProblemException(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The service has no room on disk for the upload. Tell its operator.");
        }
    }

    long size() {
        return head.length + tailBytes;
    }

    boolean isZip() {
        return head.length > 2 && head[0] == 'P' && head[1] == 'K';
    }

    /** Closing it leaves the body here. */
    InputStream stream() throws IOException {
        InputStream start = new ByteArrayInputStream(head);
        return tail == null
                ? start
                : new SequenceInputStream(start, StreamUtils.nonClosing(Channels.newInputStream(tail.position(0))));
    }

    byte[] bytes() throws IOException {
        if (tail == null) {
            return head;
        }
        byte[] bytes = Arrays.copyOf(head, Math.toIntExact(size()));
        // In chunks, because a channel keeps a native buffer as large as its largest read for each thread.
        for (int at = head.length; at < bytes.length; ) {
            int count =
                    tail.read(ByteBuffer.wrap(bytes, at, Math.min(CHUNK_BYTES, bytes.length - at)), at - head.length);
            if (count < 0) {
                throw new EOFException();
            }
            at += count;
        }
        return bytes;
    }

    @Override
    public void close() throws IOException {
        freeDiskBytes.addAndGet(tailBytes);
        if (tail != null) {
            tail.close();
        }
    }
}
