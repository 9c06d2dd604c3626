package org.geomlr.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;

/**
 * A file or folder on any of Hadoop's file systems. Its name is a full address, which holds on every machine.
 *
 * @param onOpen is told when this file is read, or any that is reached from it
 */
record HadoopFile(FileSystem system, Path path, Consumer<HadoopFile> onOpen) implements Location {
    /** Hadoop takes whatever stands before a colon for a scheme, even in {@code 10:30.tif}. */
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][-+.a-zA-Z0-9]*:/");

    static HadoopFile of(String name, Configuration hadoop) throws IOException {
        try {
            Path path = SCHEME.matcher(name).lookingAt() ? new Path(name) : new Path(null, null, name);
            FileSystem system = path.getFileSystem(hadoop);
            // Raw, or a hidden checksum file would appear beside each local file.
            return new HadoopFile(
                    system instanceof LocalFileSystem local ? local.getRaw() : system,
                    system.makeQualified(path),
                    file -> {});
        } catch (IllegalArgumentException | UnsupportedFileSystemException e) {
            throw new InputException(
                    "\"" + name + "\" is not a path that Hadoop can use: " + e.getMessage()
                            + ". Check its spelling, and that the cluster has that file system.",
                    e);
        }
    }

    HadoopFile telling(Consumer<HadoopFile> listener) {
        return new HadoopFile(system, path, listener);
    }

    private HadoopFile at(Path other) {
        return new HadoopFile(system, other, onOpen);
    }

    /** What this folder holds. */
    List<HadoopFile> children() throws IOException {
        return Stream.of(system.listStatus(path))
                .map(entry -> child(entry.getPath().getName()))
                .toList();
    }

    @Override
    public Optional<List<Location>> listing() throws IOException {
        return isFolder() ? Optional.of(List.copyOf(children())) : Optional.empty();
    }

    @Override
    public Optional<java.nio.file.Path> localPath() {
        return system instanceof RawLocalFileSystem local
                        && "file".equals(path.toUri().getScheme())
                ? Optional.of(local.pathToFile(path).toPath())
                : Optional.empty();
    }

    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public String fileName() {
        return path.getName();
    }

    HadoopFile child(String fileName) {
        return at(new Path(path, new Path(null, null, fileName.startsWith("/") ? fileName : "./" + fileName)));
    }

    HadoopFile folder() {
        return at(path.getParent());
    }

    HadoopFile withSuffix(String suffix) {
        return folder().child(fileName() + suffix);
    }

    @Override
    public Optional<Location> sibling(String fileName) throws IOException {
        HadoopFile sibling = folder().child(fileName);
        return sibling.isFile() ? Optional.of(sibling) : Optional.empty();
    }

    boolean exists() throws IOException {
        return status().isPresent();
    }

    boolean isFile() throws IOException {
        return status().filter(FileStatus::isFile).isPresent();
    }

    boolean isFolder() throws IOException {
        return status().filter(FileStatus::isDirectory).isPresent();
    }

    /** Equal for all the names of one file, even through symbolic links. */
    String identity() throws IOException {
        return system instanceof RawLocalFileSystem local
                ? local.pathToFile(path).getCanonicalPath()
                : name();
    }

    @Override
    public ByteSource open() throws IOException {
        long size = status().orElseThrow(() -> new NoSuchFileException(name())).getLen();
        onOpen.accept(this);
        return new Bytes(system.open(path), size);
    }

    void write(String text) throws IOException {
        try (OutputStream out = system.create(path)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    void upload(java.nio.file.Path local) throws IOException {
        try (OutputStream out = system.create(path)) {
            Files.copy(local, out);
        }
    }

    void download(java.nio.file.Path folder) throws IOException {
        try (InputStream in = system.open(path)) {
            Files.copy(in, folder.resolve(fileName()));
        } catch (FileNotFoundException e) {
            throw Faults.unreadable(name(), new NoSuchFileException(name()));
        }
    }

    void moveTo(HadoopFile target) throws IOException {
        if (!system.rename(path, target.path)) {
            throw new IOException(name() + " cannot be renamed to " + target.name());
        }
    }

    /** Deletes the file, or the folder with all that it holds, if it exists. */
    void delete() throws IOException {
        system.delete(path, true);
    }

    private Optional<FileStatus> status() throws IOException {
        try {
            return Optional.of(system.getFileStatus(path));
        } catch (FileNotFoundException absent) {
            return Optional.empty();
        }
    }

    private record Bytes(FSDataInputStream in, long size) implements ByteSource {
        @Override
        public void read(long position, byte[] into, int offset, int length) throws IOException {
            in.readFully(position, into, offset, length);
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
