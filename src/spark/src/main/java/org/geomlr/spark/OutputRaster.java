package org.geomlr.spark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geomlr.engine.InputException;
import org.geomlr.geo.legend.MapStyles;
import org.geomlr.geo.picture.RampStyles;
import org.geomlr.geo.raster.RasterLayout;

/**
 * One raster that a run writes: a GeoTIFF, or a virtual raster that keeps its parts. All is first put in the run's own
 * folder beside the file.
 */
record OutputRaster(OutputKind kind, HadoopFile file, String run) {
    OutputRaster {
        if (!file.fileName().toLowerCase(Locale.ROOT).matches("(?s).+\\.(tiff?|vrt)")) {
            throw new InputException(
                    file.name() + " must end in .tif, for one file, or in .vrt, for a virtual raster over parts.");
        }
    }

    HadoopFile folder() {
        return folderOf(run);
    }

    boolean isVirtual() {
        return file.fileName().toLowerCase(Locale.ROOT).endsWith(".vrt");
    }

    /** All that this output replaces: first the file, then its styles and whatever would describe an older one. */
    List<HadoopFile> targets() {
        List<HadoopFile> targets = new ArrayList<>(
                List.of(file, file.withSuffix(RemoteTiff.AUX), file.withSuffix(".ovr"), file.withSuffix(".msk")));
        if (kind == OutputKind.MAP || kind == OutputKind.UNFAMILIAR) {
            targets.addAll(List.of(style("sld"), style("qml")));
        }
        return targets;
    }

    /** Where a target waits until the run has succeeded. */
    HadoopFile staged(HadoopFile target) {
        return folder().child("new-" + target.fileName());
    }

    void stage(RasterLayout layout, List<MappedBlock> parts) throws IOException {
        if (isVirtual()) {
            staged(file).write(Vrt.of(layout, run, folder().fileName(), parts));
        } else {
            try (RemoteTiff whole = new RemoteTiff(layout)) {
                Stitcher.stitch(layout, folder(), parts, whole);
                whole.finish(staged(file));
                whole.uploadAux(staged(file.withSuffix(RemoteTiff.AUX)));
            }
        }
        if (kind == OutputKind.MAP) {
            staged(style("sld")).write(MapStyles.sld(layout.legend()));
            staged(style("qml")).write(MapStyles.qml(layout.legend()));
        } else if (kind == OutputKind.UNFAMILIAR) {
            staged(style("sld")).write(RampStyles.UNFAMILIAR.sld());
            staged(style("qml")).write(RampStyles.UNFAMILIAR.qml());
        }
    }

    /** What is of no use once this output is published: the parts of the file that it replaces, and its own spare ones. */
    List<HadoopFile> leftovers(List<MappedBlock> parts) throws IOException {
        if (!isVirtual()) {
            return List.of(folder());
        }
        Set<String> used = parts.stream().map(MappedBlock::fileName).collect(Collectors.toSet());
        List<HadoopFile> leftovers = new ArrayList<>();
        folder().children().stream()
                .filter(part -> !used.contains(part.fileName()))
                .forEach(leftovers::add);
        earlierRun().map(this::folderOf).ifPresent(leftovers::add);
        return leftovers;
    }

    private Optional<String> earlierRun() throws IOException {
        return file.isFile()
                ? Vrt.runOf(new String(file.head(Vrt.HEAD_BYTES), StandardCharsets.ISO_8859_1))
                : Optional.empty();
    }

    private HadoopFile folderOf(String someRun) {
        return file.withSuffix(".parts-" + someRun);
    }

    private HadoopFile style(String extension) {
        return file.folder().child(file.stem() + "." + extension);
    }
}
