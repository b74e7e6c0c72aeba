package dev.traindesign.service.web;

import dev.traindesign.format.InputLimits;
import dev.traindesign.service.startup.StartupException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/** The operator's limits on input. Those not set are as in {@link InputLimits#DEFAULT}. */
@ConfigurationProperties("traindesign")
record LimitSettings(
        @Nullable DataSize maxUploadSize,
        @Nullable DataSize maxUnpackedSize,
        @Nullable Integer maxStations,
        @Nullable Integer maxLinks,
        @Nullable Integer maxCrewSegments,
        @Nullable Integer maxBlocks) {

    /** A body is held in one array, and stored in one field. */
    private static final long LARGEST_UPLOAD = 1L << 29;

    InputLimits toLimits() {
        InputLimits usual = InputLimits.DEFAULT;
        return new InputLimits(
                within(
                        "UPLOAD_SIZE",
                        maxUploadSize == null ? usual.maxBytes() : maxUploadSize.toBytes(),
                        LARGEST_UPLOAD),
                count("STATIONS", maxStations, usual.maxStations()),
                count("LINKS", maxLinks, usual.maxLinks()),
                count("CREW_SEGMENTS", maxCrewSegments, usual.maxCrewSegments()),
                count("BLOCKS", maxBlocks, usual.maxBlocks()),
                within(
                        "UNPACKED_SIZE",
                        maxUnpackedSize == null ? usual.maxInflatedBytes() : maxUnpackedSize.toBytes(),
                        Long.MAX_VALUE));
    }

    private static int count(String name, @Nullable Integer given, int usual) {
        return (int) within(name, given == null ? usual : given, Integer.MAX_VALUE);
    }

    private static long within(String name, long value, long most) {
        if (value < 1 || value > most) {
            throw new StartupException(
                    "TRAINDESIGN_MAX_" + name + " is " + value + ".", "Set it from 1 to " + most + ", or unset it.");
        }
        return value;
    }
}
