package org.geomlr.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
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
import org.geomlr.formats.bytes.Location;

/** A file or folder on any of Hadoop's file systems. Its name is a full address, which holds on every machine. */
record HadoopFile(FileSystem system, Path path) implements Location {
    static HadoopFile of(String name, Configuration hadoop) throws IOException {
        try {
            Path path = new Path(name);
            FileSystem system = path.getFileSystem(hadoop);
            // Raw, or a hidden checksum file would appear beside each local file.
            return new HadoopFile(
                    system instanceof LocalFileSystem local ? local.getRaw() : system, system.makeQualified(path));
        } catch (IllegalArgumentException | UnsupportedFileSystemException e) {
            throw new InputException(
                    "\"" + name + "\" is not a path that Hadoop can use: " + e.getMessage()
                            + ". Check its spelling, and that the cluster has that file system.",
                    e);
        }
    }

    /** This file, or else those that its name matches as a pattern, in the order of their names. */
    List<HadoopFile> expand() throws IOException {
        if (isFile()) {
            return List.of(this);
        }
        FileStatus[] matches = system.globStatus(path);
        List<HadoopFile> files = Stream.of(matches == null ? new FileStatus[0] : matches)
                .filter(FileStatus::isFile)
                .sorted()
                .map(match -> new HadoopFile(system, match.getPath()))
                .toList();
        if (files.isEmpty()) {
            throw new InputException("No file matches " + name() + ". Check the path; for a folder, add /*.tif.");
        }
        return files;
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
        return new HadoopFile(system, new Path(path, new Path(null, null, "./" + fileName)));
    }

    HadoopFile folder() {
        return new HadoopFile(system, path.getParent());
    }

    HadoopFile withSuffix(String suffix) {
        return folder().child(fileName() + suffix);
    }

    @Override
    public Optional<Location> sibling(String fileName) throws IOException {
        HadoopFile sibling = folder().child(fileName);
        return sibling.isFile() ? Optional.of(sibling) : Optional.empty();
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
