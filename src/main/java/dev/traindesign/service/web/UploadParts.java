package dev.traindesign.service.web;

import java.util.List;

/** The parts of a multipart request, in their order. A route that takes several files takes it as an argument. */
public record UploadParts(List<Part> parts) {
    /** A part's name, and its file's name without the folder, or "". */
    @SuppressWarnings("ArrayRecordComponent") // A copy would double the heap.
    public record Part(String name, String fileName, byte[] bytes) {}
}
