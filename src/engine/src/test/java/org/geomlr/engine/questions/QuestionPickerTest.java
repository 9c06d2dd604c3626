package org.geomlr.engine.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Progress;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.spatial.SpatialPrior;
import org.junit.jupiter.api.Test;

class QuestionPickerTest {
    private static final int STRIPE = 20;
    private static final int KINDS = 5;
    private static final Stripes IMAGE = new Stripes(new Window(0, 0, KINDS * STRIPE, 60), new AtomicLong());

    /** Upright stripes, each bright in its own band, under noise. The top row is missing. It counts the pixels read. */
    private record Stripes(Window bounds, AtomicLong read) implements Image {
        @Override
        public int bands() {
            return KINDS;
        }

        @Override
        public Tile read(Window window) {
            read.addAndGet(window.size());
            Tile tile = Tile.blank(window, KINDS);
            for (int i = 0; i < window.size(); i++) {
                Pixel pixel = new Pixel(window.x() + i % window.width(), window.y() + i / window.width());
                SplittableRandom noise = new SplittableRandom((long) pixel.y() << 32 | pixel.x());
                tile.valid()[i] = pixel.y() > 0;
                for (int b = 0; b < KINDS; b++) {
                    tile.planes()[b][i] = (b == kind(pixel) ? 900 : 300) + noise.nextInt(100);
                }
            }
            return tile;
        }
    }

    private static int kind(Pixel pixel) {
        return pixel.x() / STRIPE % KINDS;
    }

    private static QuestionPicker picker(Image image, Learning settings, PixelMask area) {
        return new QuestionPicker(image, settings, Methods.learner(image, settings), area);
    }

    private static QuestionPicker picker() {
        return picker(IMAGE, Learning.DEFAULTS, PixelMask.ALL);
    }

    /** Four labels in each of the first stripes. */
    private static CurrentModel model(Learning settings, int classes) {
        TrainingSet training = new TrainingSet(
                classes,
                IntStream.range(0, 4 * classes)
                        .mapToObj(i -> new Sample(new Pixel(i / 4 * STRIPE + 4 + i % 4 * 3, 8 + i % 4 * 14), i / 4, i))
                        .toList());
        Fit fit = Methods.learner(IMAGE, settings).fit(training, Workers.SERIAL);
        return CurrentModel.onMarginals(training, fit.classifier(), SpatialPrior.of(fit.mu()));
    }

    private static List<Pixel> ask(QuestionPicker picker, CurrentModel model, List<Pixel> skipped, int count) {
        return picker.pick(model, Answers.of(model.training(), PixelMask.NONE, skipped), count, Workers.SERIAL);
    }

    @Test
    void withNoLabelsEachKindOfGroundIsAskedAboutOnceAwayFromItsEdges() {
        List<Pixel> picked = picker().pick(null, Answers.NONE, KINDS, Workers.SERIAL);
        assertThat(picked).extracting(QuestionPickerTest::kind).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
        assertThat(picked)
                .allMatch(pixel -> kind(new Pixel(Math.max(0, pixel.x() - 1), 0))
                        == kind(new Pixel(Math.min(99, pixel.x() + 1), 0)));
    }

    @Test
    void aForgottenClassIsAskedAboutAsUnlikeEveryLabel() {
        CurrentModel model = model(Learning.DEFAULTS, KINDS - 1);
        List<Question> questions =
                Question.about(ask(picker(), model, List.of(), 3), IMAGE, model, false, Workers.SERIAL);
        assertThat(questions)
                .filteredOn(question -> kind(question.pixel()) == KINDS - 1)
                .isNotEmpty()
                .allMatch(question -> question.reason() == Question.Reason.UNLIKE_EVERY_LABEL);
    }

    @Test
    void groundThatNobodyCouldNameIsLeftAlone() {
        CurrentModel model = model(Learning.DEFAULTS, KINDS - 2);
        List<Pixel> skipped = IntStream.range(0, 5)
                .mapToObj(i -> new Pixel(84 + 3 * i, 6 + 11 * i))
                .toList();
        assertThat(ask(picker(), model, List.of(), 3)).anyMatch(pixel -> kind(pixel) == 4);
        assertThat(ask(picker(), model, skipped, 3)).noneMatch(pixel -> kind(pixel) == 4);
    }

    @Test
    void aBatchDependsOnNeitherEarlierCallsNorThreads() {
        CurrentModel model = model(Learning.DEFAULTS, 3);
        List<Pixel> skipped = List.of(new Pixel(70, 30));
        QuestionPicker used = picker();
        used.pick(null, Answers.NONE, 4, Workers.SERIAL);
        ask(used, model, List.of(new Pixel(90, 9), new Pixel(70, 30)), 4);
        assertThat(ask(used, model, skipped, 6))
                .isEqualTo(picker().pick(
                                model,
                                Answers.of(model.training(), PixelMask.NONE, skipped),
                                6,
                                new Workers(3, Progress.NONE)));
    }

    @Property(tries = 8, seed = "1")
    void everyOpenPixelOfAnAreaCanBeAskedOnceAndNoOther(@ForAll long seed, @ForAll boolean published) {
        Random random = new Random(seed);
        Learning settings = Learning.DEFAULTS.withMethod(published ? Method.MLR : Method.AUTO);
        CurrentModel model = model(settings, 3);
        Pixel centre = new Pixel(random.nextInt(100), random.nextInt(12));
        Pixel skipped = new Pixel(centre.x(), centre.y() + 1);
        Window area = new Window(centre.x(), centre.y(), 1, 1).grow(11, IMAGE.bounds());
        List<Pixel> open = area.split(1, 1).stream()
                .map(one -> new Pixel(one.x(), one.y()))
                .filter(pixel -> pixel.y() > 0 && !model.training().pixels().contains(pixel))
                .filter(pixel -> Math.abs(pixel.x() - skipped.x()) > 2 || Math.abs(pixel.y() - skipped.y()) > 2)
                .toList();
        QuestionPicker picker = picker(IMAGE, settings, PixelMask.around(List.of(centre), 11));
        assertThat(ask(picker, model, List.of(skipped), 600)).containsExactlyInAnyOrderElementsOf(open);
    }

    @Test
    void aLargeImageIsSampledAllOverAndASmallAreaOfItIsFound() {
        Stripes large = new Stripes(new Window(0, 0, 11_000, 11_000), new AtomicLong());
        List<SearchWindow> windows = SearchWindow.sample(large, PixelMask.ALL, 1, Workers.SERIAL);
        assertThat(large.read().get()).isLessThan(large.bounds().size() / 50);
        assertThat(windows.stream()
                        .map(part -> new Pixel(
                                part.window().x() / 5500, part.window().y() / 5500))
                        .distinct())
                .hasSize(4);
        assertThat(SearchWindow.sample(large, PixelMask.around(List.of(new Pixel(9000, 300)), 0), 1, Workers.SERIAL))
                .extracting(part -> part.pixel(part.pixels().nextSetBit(0)))
                .containsExactly(new Pixel(9000, 300));
    }

    @Test
    void aPatchStopsAtAnEdgeAndAtMissingPixels() {
        EvenPatches patches = picker().patches(Workers.SERIAL);
        assertThat(patches.around(new Pixel(30, 30)))
                .startsWith(new Pixel(30, 30))
                .hasSizeGreaterThan(12)
                .doesNotHaveDuplicates();
        assertThat(patches.around(new Pixel(37, 2)))
                .hasSizeGreaterThan(1)
                .allMatch(pixel -> kind(pixel) == 1 && pixel.y() > 0);
    }

    @Test
    void varianceNeedsTheDefaultMethod() {
        Learning mlr = Learning.DEFAULTS.withMethod(Method.MLR);
        assertThat(Methods.queryCriterion(mlr)).isEqualTo(Criterion.BT);
        QuestionPicker picker = picker(IMAGE, mlr.withCriterion(Criterion.VARIANCE), PixelMask.ALL);
        assertThatThrownBy(() -> ask(picker, model(mlr, 2), List.of(), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("auto");
    }
}
