package org.geomlr.geo.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.training.TrainingPixels;
import org.junit.jupiter.api.Test;

class WholeFieldsTest {
    @Test
    void joinsPatchesOfOneClassThatTouchAcrossATileBorder() {
        int border = Tiling.SIDE;
        List<Sample> patches = List.of(
                new Sample(new Pixel(border - 1, 5), 0, 0),
                new Sample(new Pixel(border, 6), 0, 1),
                new Sample(new Pixel(border + 1, 6), 0, 1),
                new Sample(new Pixel(border - 1, 7), 1, 2),
                new Sample(new Pixel(border, 20), 0, 3));

        TrainingSet fields =
                WholeFields.of(new TrainingPixels(Legend.EMPTY, new TrainingSet(2, patches), new long[2], Map.of()));

        assertThat(fields.samples()).extracting(Sample::group).containsExactly(0, 0, 0, 2, 3);
    }
}
