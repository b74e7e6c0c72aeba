package dev.traindesign.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.traindesign.format.FileFormat;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Answers that a browser saves as a file. */
public final class Downloads {
    private static final int LONGEST_NAME = 80;

    private Downloads() {}

    /** The base name may be a user's text: only its letters, digits, dots and dashes reach the header. */
    public static ResponseEntity<byte[]> attachment(String baseName, FileFormat format, byte[] content) {
        String plain = baseName.replaceAll("[^\\p{L}\\p{N}.-]+", "_").replaceAll("^[._-]+|[._-]+$", "");
        String name = plain.isEmpty()
                ? "train-design"
                : plain.substring(
                        0,
                        plain.offsetByCodePoints(0, Math.min(LONGEST_NAME, plain.codePointCount(0, plain.length()))));
        String fileName = name + "." + format.extension();
        ContentDisposition.Builder disposition = ContentDisposition.attachment();
        if (fileName.chars().allMatch(character -> character < 128)) {
            disposition.filename(fileName);
        } else {
            disposition.filename(fileName, UTF_8);
        }
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(format.mediaType()))
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition.build().toString())
                .body(content);
    }
}
