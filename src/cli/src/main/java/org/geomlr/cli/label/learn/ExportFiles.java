package org.geomlr.cli.label.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.output.SideFiles;

/** The files of one export, which share a name and lie beside the label file. */
record ExportFiles(Path map, Path confidence, Path model, Path report) {
    private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}._ ()+-]{0,99}");

    static ExportFiles beside(Path labels, String typed) {
        String name = typed.strip().replaceFirst("(?i)\\.tiff?$", "");
        if (!PLAIN_NAME.matcher(name).matches()) {
            throw new InputException("Give the map a plain name without a folder, such as map or site-2.");
        }
        return new ExportFiles(
                labels.resolveSibling(name + ".tif"),
                labels.resolveSibling(name + "-confidence.tif"),
                labels.resolveSibling(name + "-model.json"),
                labels.resolveSibling(name + "-report.html"));
    }

    List<Path> all() {
        return List.of(
                map,
                SideFiles.withExtension(map, "sld"),
                SideFiles.withExtension(map, "qml"),
                confidence,
                model,
                report);
    }
}
