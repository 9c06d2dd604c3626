package org.geomlr.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;
import org.junit.jupiter.api.Test;

class DrawTest {
    /** Fields of ten pixels: three of class 0, two of class 1, and one of only four pixels of class 2. */
    private static final TrainingSet REFERENCE = new TrainingSet(
            3,
            IntStream.range(0, 54)
                    .mapToObj(x -> new Sample(new Pixel(x, 0), x < 30 ? 0 : x < 50 ? 1 : 2, x / 10))
                    .toList());

    @Property(tries = 30, seed = "1")
    void randomPixelsTakeAtMostHalfAClassAndTestTheRest(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int perClass) {
        Draw draw = Draw.of(REFERENCE, Split.PIXELS, perClass, seed);

        assertThat(draw.known()).filteredOn(s -> s.label() == 0).hasSize(perClass);
        assertThat(draw.known()).filteredOn(s -> s.label() == 2).hasSize(2);
        assertThat(draw.test()).hasSize(54 - draw.known().size()).doesNotContainAnyElementsOf(draw.known());
        assertThat(draw.training().samples()).extracting(Sample::group).doesNotHaveDuplicates();
    }

    @Property(tries = 30, seed = "1")
    void noFieldIsBothTestedAndOpenToTraining(@ForAll long seed) {
        Draw draw = Draw.of(REFERENCE, Split.FIELDS, 5, seed);
        List<Integer> tested = draw.test().stream().map(Sample::group).toList();

        assertThat(draw.test()).hasSize(20);
        assertThat(draw.known()).hasSize(14).extracting(Sample::group).doesNotContainAnyElementsOf(tested);
        assertThat(draw.pool().values()).hasSize(20).extracting(Sample::group).doesNotContainAnyElementsOf(tested);
    }

    @Test
    void anAnsweredPixelMovesFromThePoolAndTheTestToTheTrainingSet() {
        Draw before = Draw.of(REFERENCE, Split.PIXELS, 2, 1);
        Sample asked = before.test().get(0);

        Draw after = before.knowing(List.of(asked.pixel()));

        assertThat(after.known()).hasSize(7).contains(asked);
        assertThat(after.test()).hasSize(47).doesNotContain(asked);
        assertThat(after.pool()).hasSize(47).doesNotContainKey(asked.pixel());
    }

    @Test
    void oneFieldAClassLeavesNothingToTest() {
        TrainingSet twoFields =
                new TrainingSet(2, List.of(new Sample(new Pixel(0, 0), 0, 0), new Sample(new Pixel(1, 0), 1, 1)));

        assertThatThrownBy(() -> Draw.of(twoFields, Split.FIELDS, 1, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("second field");
    }
}
