package org.geomlr.engine.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.simulate.SceneSimulator;
import org.geomlr.engine.simulate.SyntheticScene;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TileMapperTest {
    /** The tiles are far smaller than real ones, so seams weigh far more. */
    @ParameterizedTest
    @EnumSource(Inference.class)
    void tilesAgreeWithTheWhole(Inference inference) {
        SyntheticScene scene = SceneSimulator.landscape(200, 150, 2);
        Window bounds = scene.image().bounds();
        Classifier classifier = Methods.learner(scene.image(), Learning.DEFAULTS.withMethod(Method.MLR))
                .fit(scene.draw(5, 1), Workers.SERIAL)
                .classifier();
        TileMapper mapper = new TileMapper(classifier, new SpatialPrior(inference, 2, 4), List.of());
        short[] whole = mapper.map(scene.image(), bounds, Workers.SERIAL).labels();
        short[] tiled = new short[whole.length];
        for (Window tile : bounds.split(67, 50)) {
            tile.copy(mapper.map(scene.image(), tile, Workers.SERIAL).labels(), bounds, tiled);
        }
        assertThat(IntStream.range(0, whole.length)
                        .filter(i -> tiled[i] != whole[i])
                        .count())
                .isLessThan(whole.length / 200);
    }
}
