package org.geomlr.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.formats.Vectors;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.ScratchFolder;
import org.geomlr.geo.Context;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.WellKnownText;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The polygons of the area to map. The driver reads them, and they travel to the executors in this form. */
record ShippedArea(String name, @Nullable String crs, List<Geometry> shapes) implements Serializable {
    static ShippedArea read(HadoopFile file, Context context) throws IOException {
        Layer layer =
                file.localPath().isPresent() ? Vectors.read(file.localPath().get()) : readCopy(file);
        layer.told().forEach(context::tell);
        Crs crs = layer.schema().crs();
        return new ShippedArea(
                file.name(),
                crs == null ? null : crs.declaredCode().isPresent() ? crs.name() : WellKnownText.ogc(crs),
                layer.features().stream().map(Feature::geometry).toList());
    }

    /** Vector files are read from a local disk, with their side files. */
    private static Layer readCopy(HadoopFile file) throws IOException {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Path folder = scratch.folder();
            file.download(folder);
            for (String ending : List.of(".shx", ".dbf", ".prj", ".cpg")) {
                Location side = file.sideFile(file.stem(), ending).orElse(file);
                if (side instanceof HadoopFile other && !other.name().equals(file.name())) {
                    other.download(folder);
                }
            }
            return Vectors.read(folder.resolve(file.fileName()));
        }
    }

    Layer layer() {
        return new Layer(
                new Schema(name, crs == null ? null : Crs.parse(crs), Schema.Shape.of(shapes.stream()), List.of()),
                IntStream.range(0, shapes.size())
                        .mapToObj(i -> Feature.of(i, shapes.get(i)))
                        .toList());
    }
}
