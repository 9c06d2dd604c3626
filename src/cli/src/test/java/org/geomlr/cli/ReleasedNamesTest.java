package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.text.Json;
import org.geomlr.testing.Releases;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Scripts that were written for a release's command line keep working. */
class ReleasedNamesTest {
    private static final Path DATA = SharedData.root().resolve("test-data");
    private static final Path IMAGE = DATA.resolve("simulated-image.tif");
    private static final Path TRAINING = DATA.resolve("simulated-training.gpkg");
    private static final Path VALIDATION = DATA.resolve("simulated-validation.gpkg");

    @TempDir
    Path folder;

    @Test
    void noCommandFlagOrChoiceIsLost() throws IOException {
        List<String> lines = new ArrayList<>();
        Main.COMMANDS.forEach((command, make) -> {
            lines.add(command);
            CommandSpec.forAnnotatedObject(make.get()).options().forEach(option -> describe(command, option, lines));
        });
        Releases.assertKept("flags.txt", lines);
    }

    private static void describe(String command, OptionSpec option, List<String> lines) {
        for (String name : option.names()) {
            String flag = command + " " + name;
            lines.add(flag + (option.arity().min() == 0 ? "" : " VALUE") + (option.isMultiValue() ? "..." : ""));
            lines.add(flag + (option.arity().min() == 0 ? "" : " VALUE"));
            if (option.required()) {
                lines.add(flag + Releases.REQUIRED);
            }
            if (option.completionCandidates() != null) {
                option.completionCandidates().forEach(choice -> lines.add(flag + "=" + choice));
            }
        }
    }

    @Test
    void noJsonKeyOrFieldIsLost() throws IOException {
        Path map = folder.resolve("map.tif");
        Path json = folder.resolve("figures.json");
        Path layer = folder.resolve("layer.gpkg");
        Path polygons = folder.resolve("polygons.gpkg");
        List<String> lines = new ArrayList<>();

        List<Object> outputs = List.of("--json", json, "--layer", layer, "--polygons", polygons);
        Call.ok("classify", IMAGE, "-t", TRAINING, "-o", map, "--validation", VALIDATION, outputs);
        lines.addAll(keys("classify", json));
        lines.addAll(fields("accuracy-layer", layer));
        lines.addAll(fields("polygons", polygons));

        Call.ok("assess", map, "-r", VALIDATION, "--json", json);
        lines.addAll(keys("assess", json));

        Call.ok("sample", map, "-n", 40, "-o", folder.resolve("sample.gpkg"));
        lines.addAll(fields("sample", folder.resolve("sample.gpkg")));

        Call.ok("suggest", IMAGE, "-t", TRAINING, "--method", "mlr", "-n", 2, "-o", folder.resolve("next.gpkg"));
        lines.addAll(fields("suggest", folder.resolve("next.gpkg")));

        for (String kind : List.of("--method graph", "--method mlr --active 20 --batch 20")) {
            List<String> options = List.of((kind + " --runs 2 --per-class 2").split(" ", -1));
            Call.ok("experiment", IMAGE, "-r", TRAINING, options, "--json", json);
            lines.addAll(keys("experiment", json));
        }

        // What a classifier stores is its own affair, and ReleasedFormatsTest holds that it can be read.
        Call.ok("train", IMAGE, "-t", TRAINING, "--method", "mlr", "-o", json);
        keys("model", json).stream()
                .filter(line -> !line.matches("model (classifier\\.(?!type )|anchors\\.).*"))
                .forEach(lines::add);
        Releases.assertKept("keys.txt", lines);
    }

    private static List<String> keys(String owner, Path json) throws IOException {
        return JsonKeys.of(owner, Json.read(Files.readString(json)));
    }

    private static List<String> fields(String owner, Path layer) {
        return Vectors.read(layer).schema().fields().stream()
                .map(field -> owner + " field " + field.name() + " " + field.type())
                .toList();
    }

    @Test
    void lossesAndNewDemandsAreNoticedButAdditionsAreNot() {
        List<String> released = List.of("train -o VALUE", "train -o required", "train --seed VALUE");
        assertThat(Releases.broken(released, List.of("train -o VALUE", "train --seed VALUE", "info -t required")))
                .isEmpty();
        assertThat(Releases.broken(released, List.of("train -o VALUE", "train -x required")))
                .containsExactly("lost: train --seed VALUE", "added: train -x required");
    }
}
