package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.cli.run.PipedCall;
import org.geomlr.engine.InputException;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.geo.text.Json;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line as another program calls it. */
class MessagesTest {
    private static final Path IMAGE = SharedData.root().resolve("test-data/simulated-image.tif");
    private static final List<String> JSON = List.of("--messages", "json");

    private static List<JsonObject> events(Call call) {
        assertThat(call.err().chars()).allMatch(c -> c < 128);
        return call.err().lines().map(Json::read).toList();
    }

    private static JsonObject last(Call call) {
        return events(call).get(events(call).size() - 1);
    }

    private static List<Object> training(Path folder) throws IOException {
        Path labels =
                Files.writeString(folder.resolve("labels.csv"), "x,y,kind\n500105,5399895,Pré\n500905,5399095,水\n");
        return List.of(IMAGE, "-t", labels, "--method", "mlr");
    }

    @Test
    void aRunGivesProgressNotesAndLastItsResult(@TempDir Path folder) throws IOException {
        Path map = folder.resolve("map.tif");
        Call call = Call.ok("classify", training(folder), "-o", map, JSON);
        assertThat(events(call))
                .extracting(event -> event.text("type"))
                .contains("progress", "note")
                .endsWith("result");
        assertThat(last(call).texts("files")).contains(map.toString());
        assertThat(call.out()).startsWith(last(call).text("summary"));
        assertThat(last(call).children("classes"))
                .extracting(c -> c.text("name"))
                .containsExactly("Pré", "水");
    }

    @Test
    void pointsComeWithTheirClassesAndWithoutAdviceOnWhatToType(@TempDir Path folder) throws IOException {
        Call call = Call.ok("suggest", training(folder), "-n", 1, "-o", folder.resolve("next.csv"), "-q", JSON);
        assertThat(events(call)).extracting(event -> event.text("type")).doesNotContain("progress");
        assertThat(last(call).children("classes"))
                .extracting(c -> c.text("name"))
                .containsExactly("Pré", "水");
        assertThat(call.out()).contains("add -t");
        assertThat(last(call).text("summary")).doesNotContain("add -t");
    }

    @Test
    void onlySuggestDoesWithoutLabelsAndThenHasNoClasses(@TempDir Path folder) {
        Call call = Call.ok("suggest", IMAGE, "-n", 2, "-o", folder.resolve("first.csv"), JSON);
        assertThat(last(call).children("classes")).isEmpty();
        for (String command : List.of("classify", "train")) {
            assertThat(last(Call.of(command, IMAGE, "-o", folder.resolve("out.tif"), JSON))
                            .text("text"))
                    .contains("Name them with --training");
        }
    }

    @Test
    void anErrorKeepsItsSettingsAsData(@TempDir Path folder) {
        Call call = Call.of("segment", IMAGE, "-o", folder.resolve("map.tif"), "--min-pixels", 5, JSON);
        assertThat(call.exit()).isEqualTo(2);
        assertThat(last(call).text("type")).isEqualTo("error");
        assertThat(last(call).text("text")).startsWith("--min-pixels applies");
        assertThat(last(call).children("parts"))
                .filteredOn(part -> part.has("setting"))
                .extracting(part -> part.text("setting"))
                .containsExactly("min-pixels", "polygons", "mu");
    }

    @Test
    void aCallThatCannotBeParsedIsAnsweredInJsonToo() {
        Call call = Call.of("sample", "--count", "many", "--messages=JSON");
        assertThat(call.exit()).isEqualTo(2);
        assertThat(events(call))
                .singleElement()
                .satisfies(event -> assertThat(event.text("text")).contains("many"));
    }

    @Test
    void anInterruptCancelsTheJobAndLeavesNoFile(@TempDir Path folder, @TempDir Path outputs) throws IOException {
        List<Object> training = training(folder);
        Thread.currentThread().interrupt();
        Call call = Call.of("classify", training, "-o", outputs.resolve("map.tif"), JSON);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(call.exit()).isEqualTo(130);
        assertThat(outputs).isEmptyDirectory();
    }

    @Property(tries = 200, seed = "1")
    void anyArgumentsSurviveThePipeAndLaterInputIsLeft(@ForAll List<String> arguments) throws IOException {
        InputStream in = pipe(Json.line(JsonObject.EMPTY.with("arguments", arguments)) + "\r\ncancel");
        assertThat(PipedCall.arguments(in)).containsExactlyElementsOf(arguments);
        assertThat(in.available()).isEqualTo("cancel".length());
    }

    @Test
    void aPipedCallThatIsNotJsonIsRefusedWithAnExample() {
        assertThatThrownBy(() -> PipedCall.arguments(pipe("classify image.tif")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("{\"arguments\":");
    }

    private static InputStream pipe(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
