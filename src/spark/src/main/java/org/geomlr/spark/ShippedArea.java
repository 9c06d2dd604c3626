package org.geomlr.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.formats.Vectors;
import org.geomlr.formats.bytes.Location;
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
        Path folder = Files.createTempDirectory("geomlr-");
        try {
            file.download(folder);
            for (String ending : List.of(".shx", ".dbf", ".prj", ".cpg")) {
                Location side = file.sideFile(file.stem(), ending).orElse(file);
                if (side instanceof HadoopFile other && !other.name().equals(file.name())) {
                    other.download(folder);
                }
            }
            return Vectors.read(folder.resolve(file.fileName()));
        } finally {
            try (Stream<Path> copies = Files.list(folder)) {
                for (Path copy : copies.toList()) {
                    Files.delete(copy);
                }
            }
            Files.delete(folder);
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
