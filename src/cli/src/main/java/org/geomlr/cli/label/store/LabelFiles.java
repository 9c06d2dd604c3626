package org.geomlr.cli.label.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geomlr.engine.InputException;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.bytes.FileNames;
import org.geomlr.formats.geopackage.EditableLayer;
import org.geomlr.formats.output.OutputSet;
import org.geomlr.formats.output.SideFiles;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Decides which file a session edits. Only a GeoPackage in geomlr's own layout is changed: any other file may take one kind
 * of geometry alone, or have rules that geomlr does not know, so it is copied once and the copy is edited from then on.
 *
 * @param field the class field that the user named
 * @param layerName the layer that the user named
 * @param reader reads label files as {@code classify} would
 */
public record LabelFiles(
        Grid grid,
        @Nullable String field,
        @Nullable String layerName,
        Function<List<Path>, Labels> reader,
        Context context) {
    public LabelBook open(Path given) {
        if (!Files.exists(given) && !Rasters.isRaster(given)) {
            return create(given);
        }
        return editable(given, field, layerName).orElseGet(() -> copyOf(given));
    }

    private LabelBook create(Path file) {
        if (!isGeoPackage(file)) {
            throw new InputException(file + " does not exist. To start new labels, name a GeoPackage, such as "
                    + SideFiles.withExtension(file, "gpkg") + ".");
        }
        Legend listed = reader.apply(List.of()).classes();
        EditableLayer layer = EditableLayer.create(
                file,
                Columns.schema(file, grid.crs(), field),
                empty -> empty.saveClasses(ClassNames.colorless(listed)));
        return new LabelBook(layer, grid, context);
    }

    private Optional<LabelBook> editable(Path file, @Nullable String classField, @Nullable String wanted) {
        if (!isGeoPackage(file) || !Files.isWritable(file) || !Files.isWritable(folderOf(file))) {
            return Optional.empty();
        }
        List<EditableLayer> own;
        try {
            // QGIS may have added layers of its own.
            own = EditableLayer.allIn(file).stream()
                    .filter(layer -> layer.read(open -> Columns.fit(open.schema(), classField)
                            && (wanted == null || wanted.equalsIgnoreCase(open.name()))))
                    .toList();
        } catch (InputException notForEditing) {
            // If it is damaged, reading it for the copy says so.
            return Optional.empty();
        }
        return own.size() == 1 ? Optional.of(new LabelBook(own.get(0), grid, context)) : Optional.empty();
    }

    private LabelBook copyOf(Path original) {
        Labels labels = reader.apply(List.of(original));
        Path copy = nameOfCopy(original, labels);
        if (Files.exists(copy)) {
            context.notice("Continuing in " + copy + ", the copy that was made of " + original
                    + " earlier. To start again from the original, rename that copy.");
        } else {
            try (OutputSet outputs = new OutputSet(List.of(original))) {
                LabelCopy.write(labels, grid, outputs.stage(copy), context);
                outputs.commit();
            }
            context.notice(
                    original + " stays as it is. Its labels were copied to " + copy + ", which takes your edits.");
        }
        return editable(copy, null, null)
                .orElseThrow(() -> new InputException(copy + " is the name for an editable copy of " + original
                        + ", but is another file. Rename that file."));
    }

    /** Each class field of a file has its own copy, so that a later call finds the right one. */
    private Path nameOfCopy(Path original, Labels labels) {
        String ofField = labels.layers().stream()
                .filter(layer -> !layer.features().isEmpty())
                .map(layer -> "-" + ClassField.choose(layer, field, context).name())
                .collect(Collectors.joining());
        String name = (FileNames.stem(original) + ofField).replaceAll("[^\\p{L}\\p{N}._ -]", "_") + "-edited.gpkg";
        return Files.isWritable(folderOf(original)) ? original.resolveSibling(name) : Path.of(name);
    }

    private static boolean isGeoPackage(Path file) {
        return FileNames.extension(file).equals("gpkg");
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }
}
