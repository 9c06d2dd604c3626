package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.geomlr.cli.Call;
import org.geomlr.formats.Models;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.legend.MapClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page in a real browser, from no labels to an exported map. */
class LabelPageTest {
    private static final String MARKUP = "<img src=x onerror=document.title=1>";
    private static final String IMAGE = ".leaflet-image-tiles-pane img";
    private static final int WIDTH = 60;
    private static final int HEIGHT = 30;

    @TempDir
    Path folder;

    private Chromium page;
    private Path labels;

    @Test
    void fromNoLabelsToTheMapOfClassify() throws IOException {
        Path image = Stripes.write(folder, Stripes.utm(WIDTH, HEIGHT));
        labels = folder.resolve("labels.gpkg");
        try (Chromium chromium = Chromium.start(folder)) {
            page = chromium;
            try (RunningLabel server = new RunningLabel(image, "-t", labels)) {
                page.open(server.address());
                nameClasses();
                drawLabels();
                mendAMistake();
                answerQuestions();
                reload();
                export();
            }
            loseTheServer();
        }
        Path direct = folder.resolve("direct.tif");
        Call.ok("classify", image, "-t", labels, "-o", direct);
        assertThat(folder.resolve("map.tif")).hasSameBinaryContentAs(direct);
        assertThat(Models.read(folder.resolve("map-model.json")).legend().classes())
                .extracting(MapClass::name)
                .containsExactly("water", "forest", MARKUP);
    }

    @Test
    void questionsLeadFromNoClassesToAMap() throws IOException {
        Path image = Stripes.write(folder, Stripes.utm(WIDTH, HEIGHT));
        labels = folder.resolve("labels.gpkg");
        try (Chromium chromium = Chromium.start(folder);
                RunningLabel server = new RunningLabel(image, "-t", labels)) {
            page = chromium;
            page.open(server.address());
            awaitText("#start-asking", "where to start");
            page.click("#start-asking", 0.5, 0.5);
            String asked = nextQuestion("");
            assertThat(text("#why")).contains("kind of ground");
            page.type("water" + Chromium.ENTER);
            asked = nextQuestion(asked);
            page.type("nforest" + Chromium.ENTER);
            awaitSaved(2);
            nextQuestion(asked);
            page.await("$('#close-up polyline')");
            page.value(
                    "document.body.dispatchEvent(new KeyboardEvent('keydown', {key: '!', code: 'Digit1', shiftKey: true, bubbles: true}))");
            awaitSaved(3);
            assertThat(Vectors.read(labels).features().get(2).geometry().getArea())
                    .isPositive();
            page.type("p");
            page.await("$('.leaflet-map-tiles-pane img')");
            page.click("#show-unfamiliar", 0.5, 0.5);
            page.await("$('.leaflet-unfamiliar-tiles-pane img') && !$('.leaflet-map-tiles-pane img')");
        }
    }

    private void nameClasses() {
        page.await("$('" + IMAGE + "')");
        assertThat(text("#guide")).startsWith("Start by naming the classes");
        page.type(String.join(Chromium.ENTER, "water", "forest", MARKUP, "Water", ""));
        awaitText("#message.error", "There is already a class");
        assertThat(text("#classes li:last-child")).contains(MARKUP);
    }

    private void drawLabels() {
        click(8, 0);
        awaitText("#message.error", "no data at that pixel");
        click(8, 8);
        page.type("2");
        click(30, 8);
        awaitSaved(2);
        page.await("$('.leaflet-map-tiles-pane img')");
        page.type("3o");
        click(45, 5);
        click(55, 5);
        click(50, 10);
        page.type(Chromium.ENTER);
        awaitSaved(3);
        assertThat(text("#guide")).contains(MARKUP);
        assertThat(page.value("document.querySelectorAll('[onerror]').length")).isEqualTo("0");
    }

    private void mendAMistake() {
        page.type("p");
        click(8, 20);
        awaitSaved(4);
        click(8, 20);
        awaitText("#subject-title", "Labelled as " + MARKUP);
        page.type(Chromium.DELETE);
        awaitSaved(3);
    }

    private void answerQuestions() {
        page.type("q");
        String asked = nextQuestion("");
        assertThat(page.value("document.querySelectorAll('#likeliest button').length"))
                .isEqualTo("2");
        assertThat(page.value("document.querySelectorAll('#spectrum polyline').length"))
                .isIn("3", "4");
        page.type("s");
        for (int saved = 4; saved <= 6; saved++) {
            asked = nextQuestion(asked);
            page.type(Integer.toString(1 + 3 * Integer.parseInt(asked.substring(0, asked.indexOf(','))) / WIDTH));
            awaitSaved(saved);
        }
        page.type("u");
        awaitSaved(5);
        page.await("$('#subject').dataset.pixel === '" + asked + "'");
    }

    private void reload() {
        page.reload();
        awaitSaved(5);
        page.await("$('.leaflet-map-tiles-pane img') && $('#progress svg')");
        assertThat(text("#classes")).contains("water", "forest", MARKUP);
    }

    private void export() {
        page.type("e" + Chromium.ENTER);
        awaitText("#export-status", "Wrote map.tif");
        assertThat(page.value("document.title")).isEqualTo("labels.gpkg – geomlr");
        page.type(Chromium.ESCAPE);
    }

    private void loseTheServer() {
        page.await("!$('#offline').hidden");
        page.type("fl");
        click(8, 25);
        awaitText("#message.error", "that was not saved");
        awaitSaved(5);
    }

    private String nextQuestion(String last) {
        page.await("($('#subject').dataset.pixel ?? '" + last + "') !== '" + last + "'");
        return page.value("$('#subject').dataset.pixel");
    }

    /** What the page confirms must be in the file already. */
    private void awaitSaved(int count) {
        awaitText("#saved", count + " labels saved");
        assertThat(Vectors.read(labels).features())
                .filteredOn(feature -> feature.values().get(0) != null)
                .hasSize(count);
    }

    private void click(int column, int row) {
        page.click(IMAGE, (column + 0.5) / WIDTH, (row + 0.5) / HEIGHT);
    }

    private String text(String selector) {
        return page.value("$('" + selector + "').textContent");
    }

    private void awaitText(String selector, String words) {
        page.await("$('" + selector + "')?.textContent.includes('" + words + "')");
    }
}
