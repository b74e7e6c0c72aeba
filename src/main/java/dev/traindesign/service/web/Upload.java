package dev.traindesign.service.web;

import org.jspecify.annotations.Nullable;

/** A request's raw body, whatever its Content-Type, or else its multipart part "file". A route takes it as an argument. */
public final class Upload {
    private final byte[] bytes;
    private final @Nullable String fileName;

    Upload(byte[] bytes, @Nullable String fileName) {
        this.bytes = bytes;
        this.fileName = fileName;
    }

    /** Not a copy. */
    public byte[] bytes() {
        return bytes;
    }

    /** A multipart upload's file name, without its folder and extension, and fit to be a name. */
    public @Nullable String fileName() {
        return fileName;
    }
}
