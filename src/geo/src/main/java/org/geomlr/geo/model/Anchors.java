package org.geomlr.geo.model;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.geomlr.engine.Internal;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;

/**
 * The training pixels, which keep their labels in the map. Each has a fingerprint of its spectrum, so that it holds in
 * the image it came from and in no other, not even the same place on another date.
 */
@Internal
public record Anchors(List<Sample> samples, int[] fingerprints) {
    public static final Anchors NONE = new Anchors(List.of(), new int[0]);

    public static Anchors of(TrainingSet training, float[][] spectra) {
        return new Anchors(
                training.samples(),
                Arrays.stream(spectra).mapToInt(Anchors::fingerprint).toArray());
    }

    /** Those in a window that this image still shows. */
    public List<Sample> in(Image image, Window window) {
        int[] near = IntStream.range(0, samples.size())
                .filter(i -> window.contains(
                        samples.get(i).pixel().x(), samples.get(i).pixel().y()))
                .toArray();
        float[][] spectra = Spectra.at(
                image, Arrays.stream(near).mapToObj(i -> samples.get(i).pixel()).toList());
        return IntStream.range(0, near.length)
                .filter(i -> spectra[i].length > 0 && fingerprint(spectra[i]) == fingerprints[near[i]])
                .mapToObj(i -> samples.get(near[i]))
                .toList();
    }

    /** The same pixels, in a part of the image that starts at a column and row. */
    public Anchors from(int left, int top) {
        return new Anchors(
                samples.stream()
                        .map(s -> new Sample(
                                new Pixel(s.pixel().x() - left, s.pixel().y() - top), s.label(), s.group()))
                        .toList(),
                fingerprints);
    }

    private static int fingerprint(float[] spectrum) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * spectrum.length);
        bytes.asFloatBuffer().put(spectrum);
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    static Anchors of(JsonObject json, int classes) {
        int[] x = json.ints("column");
        int[] y = json.ints("row");
        int[] labels = json.ints("class_index");
        int[] fingerprints = json.ints("fingerprint");
        JsonObject.require(
                y.length == x.length
                        && labels.length == x.length
                        && fingerprints.length == x.length
                        && Arrays.stream(labels).allMatch(k -> k >= 0 && k < classes),
                "anchors");
        return new Anchors(
                IntStream.range(0, x.length)
                        .mapToObj(i -> new Sample(new Pixel(x[i], y[i]), labels[i], i))
                        .toList(),
                fingerprints);
    }

    JsonObject json() {
        return JsonObject.EMPTY
                .with("column", samples.stream().mapToInt(s -> s.pixel().x()).toArray())
                .with("row", samples.stream().mapToInt(s -> s.pixel().y()).toArray())
                .with("class_index", samples.stream().mapToInt(Sample::label).toArray())
                .with("fingerprint", fingerprints);
    }
}
