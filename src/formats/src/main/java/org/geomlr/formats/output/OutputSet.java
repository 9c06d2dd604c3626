package org.geomlr.formats.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.FileNames;

/**
 * The files that one job writes. They are made in hidden folders beside their targets and take their names only at
 * {@link #commit}, so a run that fails or is killed leaves older outputs as they were. No input is ever replaced.
 * Nor is a person's work: a GeoPackage keeps its other layers, and answers in an earlier output are moved to a free name.
 */
public final class OutputSet implements AutoCloseable {
    private final List<Path> inputs;
    private final Map<Path, StagingFolder> folders = new LinkedHashMap<>();
    private final Set<Path> targets = new LinkedHashSet<>();
    private final List<Path> asGiven = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final Map<Path, String> layers = new LinkedHashMap<>();
    private final Thread onExit = new Thread(this::discard, "geomlr-cleanup");

    /**
     * Starts an empty set.
     *
     * @param inputs the files that no target may replace
     */
    public OutputSet(List<Path> inputs) {
        this.inputs = new ArrayList<>(inputs);
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    /** Checks at once that a target can be written, and returns where to write it meanwhile, with its side files. */
    public synchronized Path stage(Path target) {
        Path real = resolve(target);
        requireNoInput(real, target);
        SideFiles.sharingPrjWith(target).ifPresent(other -> {
            throw new InputException(target + " would replace the .prj of " + other + ", "
                    + SideFiles.withExtension(target, "prj").getFileName() + ". Give the output another name.");
        });
        if (!targets.add(real)) {
            throw new InputException(target + " is given for two outputs. Give each its own name.");
        }
        asGiven.add(target);
        Path parent = Objects.requireNonNull(real.getParent());
        try {
            if (!folders.containsKey(parent)) {
                folders.put(parent, StagingFolder.in(parent));
            }
        } catch (IOException e) {
            throw new InputException(
                    target
                            + " cannot be written: its folder is read-only, full or closed to you. Choose another folder.",
                    e);
        }
        // A GeoPackage may take the output as a further layer, also while it is open.
        if (!FileNames.extension(real).equals("gpkg")) {
            OpenFiles.requireClosed(real);
        }
        return Objects.requireNonNull(folders.get(parent)).staged(real);
    }

    /** Adds an input that came to light later, such as a band file of a product. */
    public synchronized void protect(Path input) {
        for (Path target : asGiven) {
            if (isSameFile(input, target)) {
                throw new InputException(
                        target + " is an input of this run, and would be overwritten. Give the output another name.");
            }
        }
        inputs.add(input);
    }

    /** Stages a text file in UTF-8, to be filled later. */
    public Consumer<String> stageText(Path target) {
        Consumer<byte[]> file = stageBytes(target);
        return text -> file.accept(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Stages a file, to be filled later. */
    public Consumer<byte[]> stageBytes(Path target) {
        Path staged = stage(target);
        return bytes -> {
            try {
                Files.write(staged, bytes);
            } catch (IOException e) {
                throw failure(target, e);
            }
        };
    }

    /** Gives every staged file its name, or else none of them. Returns the targets as they were given. */
    public synchronized List<Path> commit() {
        Replacement replacement = new Replacement();
        Path current = Path.of("");
        try (EarlierWork earlier = new EarlierWork()) {
            for (Map.Entry<Path, StagingFolder> folder : folders.entrySet()) {
                for (Path file : folder.getValue().files()) {
                    current = folder.getKey().resolve(file.getFileName());
                    requireInputsUnchanged(current, folder.getValue());
                    earlier.add(file, current, folder.getValue(), replacement);
                }
            }
            notices.addAll(earlier.commit());
            layers.putAll(earlier.layers());
            replacement.run();
        } catch (IOException e) {
            throw failure(current, e);
        }
        return List.copyOf(asGiven);
    }

    /** After a commit, whole sentences on what older files held that was kept, and where. */
    public synchronized List<String> notices() {
        return List.copyOf(notices);
    }

    /** After a commit, the layer that a target became, if its GeoPackage holds other things too. */
    public synchronized Optional<String> layerOf(Path target) {
        return layers.entrySet().stream()
                .filter(layer -> isSameFile(layer.getKey(), target))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** A message about a staged file, with the name that the user knows. */
    public static String withoutStaging(String message) {
        return StagingFolder.IN_PATH.matcher(message).replaceAll("");
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException alreadyExiting) {
            // The hook is running, and finds nothing left to do.
        }
    }

    private synchronized void discard() {
        folders.values().forEach(StagingFolder::delete);
        folders.clear();
    }

    private static Path resolve(Path target) {
        Path absolute = target.toAbsolutePath();
        Path parent = absolute.getParent();
        if (parent == null || (Files.exists(absolute) && !Files.isRegularFile(absolute))) {
            throw new InputException(target + " is a folder or a device. Give the name of a file to write.");
        }
        if (!Files.isDirectory(parent)) {
            throw new InputException(
                    target + " cannot be written: there is no folder " + parent + ". Create it first.");
        }
        if (Files.exists(absolute) && !Files.isWritable(absolute)) {
            throw new InputException(target + " is read-only. Choose another name, or make it writable.");
        }
        try {
            return Files.exists(absolute)
                    ? absolute.toRealPath()
                    : parent.toRealPath().resolve(absolute.getFileName());
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    private void requireNoInput(Path real, Path asNamed) {
        for (Path input : inputs) {
            if (SideFiles.partsOf(input).stream().anyMatch(part -> isSameFile(part, real))) {
                throw new InputException(
                        asNamed + " is an input of this run, and would be overwritten. Give the output another name.");
            }
        }
    }

    /** An output may share a side file with an input, if it leaves that as it is. */
    private void requireInputsUnchanged(Path target, StagingFolder folder) throws IOException {
        for (Path old : Stream.concat(Stream.of(target), SideFiles.outdatedBy(target).stream())
                .toList()) {
            Path fresh = folder.staged(old);
            if (Files.isRegularFile(old) && !(Files.exists(fresh) && Files.mismatch(fresh, old) < 0)) {
                requireNoInput(old, old);
            }
        }
    }

    static boolean isSameFile(Path a, Path b) {
        try {
            return Files.exists(a) && Files.exists(b) && Files.isSameFile(a, b);
        } catch (IOException e) {
            throw failure(b, e);
        }
    }

    private static UncheckedIOException failure(Path target, IOException cause) {
        return new UncheckedIOException(
                target + " could not be written (" + cause.getMessage()
                        + "). Check the free space and the permissions.",
                cause);
    }
}
