package org.geomlr.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;
import org.geomlr.engine.InputException;

/** Expands Hadoop's patterns. Its own {@code globStatus} fails in any folder that holds a name with a colon. */
final class Glob {
    private Glob() {}

    /** The file or folder of this very name, or else those that match it, in the order of their names. */
    static List<HadoopFile> expand(HadoopFile pattern) throws IOException {
        if (pattern.exists()) {
            return List.of(pattern);
        }
        HadoopFile root = pattern;
        while (!root.path().isRoot()) {
            root = root.folder();
        }
        List<HadoopFile> matches = new ArrayList<>();
        for (String path : GlobExpander.expand(pattern.path().toUri().getPath())) {
            List<HadoopFile> found = List.of(root);
            for (String name : path.substring(1).split(Path.SEPARATOR, -1)) {
                found = children(found, name, pattern);
            }
            matches.addAll(found);
        }
        if (matches.isEmpty()) {
            throw new InputException("No file matches " + pattern.name() + ". Check the path.");
        }
        return matches.stream()
                .distinct()
                .sorted((a, b) -> a.name().compareTo(b.name()))
                .toList();
    }

    private static List<HadoopFile> children(List<HadoopFile> folders, String name, HadoopFile pattern)
            throws IOException {
        GlobFilter filter;
        try {
            filter = new GlobFilter(name);
        } catch (IOException e) {
            throw new InputException(pattern.name() + " is neither a file nor a pattern: " + e.getMessage(), e);
        }
        List<HadoopFile> found = new ArrayList<>();
        for (HadoopFile folder : folders) {
            HadoopFile literal = folder.child(name);
            if (literal.exists()) {
                found.add(literal);
            } else if (folder.isFolder()) {
                folder.children().stream()
                        .filter(child -> filter.accept(child.path()))
                        .forEach(found::add);
            }
        }
        return found;
    }
}
