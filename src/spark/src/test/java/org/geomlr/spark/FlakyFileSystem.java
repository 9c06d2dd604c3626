package org.geomlr.spark;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.TaskContext;

/** The local disk as {@code flaky:}. Every task's first attempt dies with its part half written, and one name is jinxed. */
public final class FlakyFileSystem extends RawLocalFileSystem {
    static final String JINXED = "jinxed.tif";
    static final AtomicInteger DEATHS = new AtomicInteger();
    static final List<String> RENAMED = new CopyOnWriteArrayList<>();

    @Override
    public URI getUri() {
        return URI.create("flaky:///");
    }

    @Override
    public FSDataOutputStream create(Path file) throws IOException {
        FSDataOutputStream out = super.create(file);
        if (TaskContext.get() != null && TaskContext.get().attemptNumber() == 0) {
            out.write(new byte[] {'I', 'I', 42});
            out.close();
            DEATHS.incrementAndGet();
            throw new IOException("The disk went away.");
        }
        return out;
    }

    /** Like HDFS, it does not rename over a file. */
    @Override
    public boolean rename(Path from, Path to) throws IOException {
        RENAMED.add(from.getName());
        return !to.getName().equals(JINXED) && !exists(to) && super.rename(from, to);
    }
}
