package dev.traindesign.service.database;

import dev.traindesign.service.startup.StartupException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.commons.io.file.PathUtils;

/** The embedded server's folder: private to its owner, and held by one process at a time. */
final class DataFolder implements Closeable {
    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    /** The system lets go of the lock when the process ends, however it ends. */
    static DataFolder open(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            restrict(Files.createDirectories(path), "rwx------");
        }
        Path root = path.toRealPath();
        FileChannel lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock(lock)) {
            lock.close();
            throw new StartupException(
                    "The data folder " + root + " is in use by another train-design process.",
                    "Stop that process, or set TRAINDESIGN_DATA_DIR to another folder. "
                            + "Several nodes share a database through SPRING_DATASOURCE_URL.");
        }
        return new DataFolder(root, lock);
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    Path cluster() {
        return root.resolve("postgres");
    }

    Path passwordFile() {
        return root.resolve("password");
    }

    Path log() {
        return root.resolve("postgres.log");
    }

    /** Where a tool's output goes. A pipe would stay open for as long as the server that the tool starts. */
    Path toolOutput() {
        return root.resolve("last-command.log");
    }

    /** An empty place to build a cluster in. It is moved when whole, so a crash never leaves half of one. */
    Path newCluster() throws IOException {
        Path unfinished = root.resolve("postgres.new");
        if (Files.exists(unfinished)) {
            PathUtils.deleteDirectory(unfinished);
        }
        return unfinished;
    }

    void writeNewPassword() throws IOException {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Files.deleteIfExists(passwordFile());
        restrict(Files.createFile(passwordFile()), "rw-------");
        Files.writeString(
                passwordFile(), HexFormat.of().formatHex(secret), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    }

    String password() throws IOException {
        if (!Files.exists(passwordFile())) {
            throw new StartupException(
                    "The embedded database's password file, " + passwordFile() + ", is missing.",
                    "Restore it from the back-up that holds " + cluster() + ".");
        }
        restrict(passwordFile(), "rw-------");
        return Files.readString(passwordFile()).strip();
    }

    static void restrict(Path path, String permissions) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
