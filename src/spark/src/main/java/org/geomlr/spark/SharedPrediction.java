package org.geomlr.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.geomlr.engine.Workers;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.mapping.AreaMapper;

/**
 * A prediction on its way to the executors. Each opens it once, for all its tasks, and keeps it open until it exits. It
 * travels as bytes, which any {@code spark.serializer} takes; Kryo cannot rebuild a record.
 */
record SharedPrediction(String run, Broadcast<byte[]> bytes) implements Serializable, AutoCloseable {
    private static final Map<String, Opened> OPENED = new HashMap<>();

    record Opened(List<ImageSource> sources, AreaMapper mapper, Configuration hadoop) {}

    static SharedPrediction of(JavaSparkContext spark, String run, Prediction prediction) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(prediction);
        }
        return new SharedPrediction(run, spark.broadcast(bytes.toByteArray()));
    }

    Opened get() throws IOException {
        synchronized (OPENED) {
            Opened opened = OPENED.get(run);
            if (opened == null) {
                opened = open(unpack());
                OPENED.put(run, opened);
            }
            return opened;
        }
    }

    private Prediction unpack() throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.value()))) {
            return (Prediction) in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException("This executor has another jar than the driver.", e);
        }
    }

    /** The driver has told of all that there is to tell. */
    private static Opened open(Prediction prediction) throws IOException {
        Context silent = new Context(Workers.SERIAL, notice -> {});
        List<ImageSource> sources = prediction.sources(silent, file -> {});
        try {
            return new Opened(
                    sources,
                    prediction.mapper(prediction.image(sources, silent), prediction.model(), silent),
                    prediction.hadoop().value());
        } catch (RuntimeException e) {
            sources.forEach(ImageSource::close);
            throw e;
        }
    }

    /** Closes what tasks have opened in this process, as they do in Spark's local mode. */
    @Override
    public void close() {
        synchronized (OPENED) {
            Opened opened = OPENED.remove(run);
            if (opened != null) {
                opened.sources().forEach(ImageSource::close);
            }
        }
    }
}
