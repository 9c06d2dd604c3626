package org.geomlr.geo.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.Fixtures.Kept;
import org.geomlr.geo.compose.Area;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.compose.ImageOptions;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.compose.Images;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class AreaTest {
    private static final Landscape SCENE = Landscape.of(110, 100);
    private final Context context = Context.quiet();

    private RasterSource limited(Area area, RasterSource image) {
        return Images.compose(List.of(ImageSource.of(image)), ImageOptions.DEFAULTS.withArea(area), context);
    }

    private float[] classify(RasterSource image, Labels labels) {
        Kept map = new Kept();
        Classify.run(image, labels, TrainOptions.DEFAULTS, MapOutputs.to(map), context);
        return map.values();
    }

    @Test
    void anAreaIsThatPartOfTheMapAndLabelsOutsideItTrain() {
        float[] whole = classify(SCENE.image(), SCENE.labels(4, 1));
        Kept map = new Kept();
        Area triangle = new Area.Shapes(Fixtures.layer("POLYGON ((30 20, 70.2 20, 30 60.2, 30 20))", "any"));
        MapResult result = Classify.run(
                limited(triangle, SCENE.image()),
                SCENE.labels(4, 1),
                TrainOptions.DEFAULTS,
                MapOutputs.to(map).withReport(),
                context);
        assertThat(map.raster.grid()).isEqualTo(SCENE.image().grid().part(new Window(30, 20, 40, 40)));
        long same = IntStream.range(0, 1600)
                .filter(i -> map.values()[i] == (i % 40 + i / 40 < 40 ? whole[(20 + i / 40) * 110 + 30 + i % 40] : 0))
                .count();
        assertThat(same).isGreaterThan(1595);
        assertThat(result.summary()).contains("Mapped 820 pixels. 780 lie outside the area.");
        assertThat(context.notices()).isEmpty();
    }

    @Test
    void nothingFarFromTheAreaAndTheLabelsIsRead() {
        RasterSource small = SCENE.image();
        Envelope read = new Envelope();
        RasterSource large = RasterView.of(small)
                .withGrid(Grid.plain(3000, 3000))
                .withValues((window, bands) -> {
                    synchronized (read) {
                        read.expandToInclude(window.right(), window.bottom());
                    }
                    float[][] planes = new float[bands.length][window.size()];
                    float[][] all = small.read(small.grid().bounds(), bands);
                    for (int i = 0; i < window.size() * bands.length; i++) {
                        int at = i % window.size();
                        planes[i / window.size()][at] = all[i / window.size()][
                                (window.y() + at / window.width()) % 100 * 110
                                        + (window.x() + at % window.width()) % 110];
                    }
                    return planes;
                });
        assertThat(classify(limited(new Area.Box(new Envelope(300, 340, 200, 250)), large), SCENE.labels(3, 1)))
                .hasSize(2000)
                .doesNotContain(0);
        assertThat(Math.max(read.getMaxX(), read.getMaxY())).isLessThanOrEqualTo(512);
    }

    @Test
    void cutToItsAreaAnImageHasNoDataOutsideIt() {
        Area triangle = new Area.Shapes(Fixtures.layer("POLYGON ((3 2, 5.2 2, 3 4.2, 3 2))", "any"));
        float[] band = SCENE.bands()[0];
        assertThat(ComposedImage.of(limited(triangle, SCENE.image()), context)
                        .cutToArea()
                        .read(new Window(0, 0, 2, 2), new int[] {0})[0])
                .containsExactly(band[223], band[224], band[333], Float.NaN);
    }

    @Test
    void anAreaOffTheImageOrWithoutPolygonsIsRefused() {
        assertThatThrownBy(() -> limited(new Area.Box(new Envelope(500, 600, 0, 9)), SCENE.image()))
                .hasMessageContainingAll("--area", "x 0 to 110");
        assertThatThrownBy(() -> limited(new Area.Shapes(Fixtures.layer("POINT (5 5)", "any")), SCENE.image()))
                .hasMessageContaining("needs polygons");
    }

    @Test
    void theSummaryCountsCloud() {
        float[] mask = new float[110 * 100];
        Arrays.fill(mask, 0, 330, 1);
        ImageSource source = new ImageSource("product", List.of(SCENE.image()), null, SCENE.image(mask));
        RasterSource image = Images.compose(List.of(source), ImageOptions.DEFAULTS, context);
        assertThat(Classify.run(image, SCENE.labels(4, 1), TrainOptions.DEFAULTS, MapOutputs.to(new Kept()), context)
                        .summary())
                .contains("Mapped 10,670 pixels. 330 are under cloud");
    }

    @Test
    void labelsAmongTheBandsAreRefused() {
        RasterSource truth = ArrayRaster.of("truth.tif", SCENE.image().grid(), new float[110 * 100]);
        RasterSource image = Images.compose(
                List.of(ImageSource.of(SCENE.image()), ImageSource.of(truth)), ImageOptions.DEFAULTS, context);
        assertThatThrownBy(() -> classify(image, Labels.of(truth))).hasMessageContaining("both the labels and a band");
    }
}
