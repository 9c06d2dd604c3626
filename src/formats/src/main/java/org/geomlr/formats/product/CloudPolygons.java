package org.geomlr.formats.product;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.formats.xml.Xml;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.raster.SampleType;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The cloud of a Sentinel-2 Level-1C product before baseline 04.00, which is polygons in GML, as a mask of 60 m pixels. */
final class CloudPolygons {
    private static final double PIXEL = 60;

    private final String name;
    private final Grid grid;

    /** Each polygon's rings, as columns and rows in turn. */
    private final List<List<double[]>> polygons = new ArrayList<>();

    static RasterSource mask(Location file, Grid image) throws IOException {
        CloudPolygons clouds = new CloudPolygons(file, image);
        return new RasterView(
                clouds.name,
                clouds.grid,
                List.of(Band.of("gap", SampleType.UINT8, Double.NaN)),
                Legend.EMPTY,
                clouds::read);
    }

    private CloudPolygons(Location file, Grid image) throws IOException {
        name = file.name();
        Envelope box = image.extent();
        int width = (int) Math.ceil(box.getWidth() / PIXEL);
        int height = (int) Math.ceil(box.getHeight() / PIXEL);
        grid = new Grid(width, height, box.getMinX(), PIXEL, 0, box.getMaxY(), 0, -PIXEL, image.crs());
        for (Xml polygon : Xml.read(file).descendants("Polygon")) {
            polygons.add(polygon.descendants("posList").stream().map(this::ring).toList());
        }
    }

    private double[] ring(Xml list) {
        int dimensions = Math.max(2, list.index("srsDimension"));
        String[] terms = list.text().split("\\s+", -1);
        double[] ring = new double[terms.length / dimensions * 2];
        for (int i = 0; i < ring.length / 2; i++) {
            Coordinate pixel = grid.toPixel(
                    HeaderNumbers.require(name, "coordinate", terms[i * dimensions]),
                    HeaderNumbers.require(name, "coordinate", terms[i * dimensions + 1]));
            ring[2 * i] = pixel.x;
            ring[2 * i + 1] = pixel.y;
        }
        return ring;
    }

    private float[][] read(Window window, int[] wanted) {
        float[] gaps = new float[window.size()];
        for (List<double[]> rings : polygons) {
            crossings(rings, window).forEach((y, columns) -> {
                Collections.sort(columns);
                for (int i = 1; i < columns.size(); i += 2) {
                    Arrays.fill(gaps, window.index(columns.get(i - 1), y), window.index(columns.get(i), y), 1);
                }
            });
        }
        return Arrays.stream(wanted).mapToObj(band -> gaps.clone()).toArray(float[][]::new);
    }

    /** For each row of a window, the columns whose centres are the first after an edge. */
    private static Map<Integer, List<Integer>> crossings(List<double[]> rings, Window window) {
        Map<Integer, List<Integer>> rows = new HashMap<>();
        for (double[] ring : rings) {
            for (int i = 2; i < ring.length; i += 2) {
                double top = Math.max(window.y(), Math.ceil(Math.min(ring[i - 1], ring[i + 1]) - 0.5));
                double bottom = Math.min(window.bottom(), Math.ceil(Math.max(ring[i - 1], ring[i + 1]) - 0.5));
                for (int y = (int) top; y < bottom; y++) {
                    double x =
                            ring[i] + (y + 0.5 - ring[i + 1]) * (ring[i - 2] - ring[i]) / (ring[i - 1] - ring[i + 1]);
                    rows.computeIfAbsent(y, unused -> new ArrayList<>())
                            .add(Math.max(window.x(), Math.min(window.right(), (int) Math.ceil(x - 0.5))));
                }
            }
        }
        return rows;
    }
}
