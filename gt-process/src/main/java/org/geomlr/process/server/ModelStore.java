package org.geomlr.process.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.text.Words;

/** Finds the model that an input holds or names. The last few stay parsed, as a style asks again for every map tile. */
public final class ModelStore {
    /** The setting that names the one folder from which models are read. */
    public static final String FOLDER = "geomlr.models";

    private static final Pattern NAME = Pattern.compile("\\w[\\w.-]{0,99}");
    private static final int KEPT = 8;
    /** Parsing takes about this many times the text's size. */
    private static final int PARSING_FACTOR = 8;

    private static final RecentValues<Model> RECENT = new RecentValues<>(KEPT, Duration.ofDays(1));

    private record Saved(Path file, FileTime modified, long size) {}

    private ModelStore() {}

    /** From a model's JSON text, or from its name in the folder, with or without {@code .json}. */
    public static Model resolve(String given) {
        String text = given.replace("\uFEFF", "").strip();
        if (text.startsWith("{")) {
            requireRoom(text.length());
            return cached(text, () -> Model.fromJson(text, "The input model"));
        }
        if (!NAME.matcher(text).matches()) {
            throw new InputException("The input model must be the text that mlr:Train returns, or the plain name of a"
                    + " model that is saved on the server. Paths and URLs are not read.");
        }
        Saved saved = find(text);
        requireRoom(saved.size());
        return cached(saved, () -> Model.fromJson(read(saved.file(), text), "The model " + text));
    }

    private static Saved find(String name) {
        Path folder = Setting.lookUp(FOLDER)
                .map(Path::of)
                .orElseThrow(() -> new InputException("This server has no folder of models in which to find " + name
                        + ". Give the text of the model, or ask the administrator to set " + FOLDER + "."));
        Path file = folder.resolve(name.endsWith(".json") ? name : name + ".json");
        try {
            return new Saved(file, Files.getLastModifiedTime(file), Files.size(file));
        } catch (IOException e) {
            throw missing(name, e);
        }
    }

    private static String read(Path file, String name) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw missing(name, e);
        }
    }

    private static InputException missing(String name, IOException cause) {
        return new InputException(
                "This server has no readable model named " + name + ". Check the name, or ask the administrator to"
                        + " put its file in the folder that " + FOLDER + " names.",
                cause);
    }

    private static void requireRoom(long characters) {
        long megabytes = (characters * PARSING_FACTOR) >> 20;
        Setting.MEMORY_MB.require(
                megabytes, "Reading the model needs about " + Words.number(megabytes) + " MB", "Train a smaller one");
    }

    private static Model cached(Object key, Supplier<Model> parsing) {
        return RECENT.get(key, parsing, () -> {});
    }
}
