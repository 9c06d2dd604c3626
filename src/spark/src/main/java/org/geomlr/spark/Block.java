package org.geomlr.spark;

import java.io.Serializable;
import java.util.List;
import org.geomlr.engine.image.Window;

/**
 * The work of one task: a window of whole tiles in one scene.
 *
 * @param files the scene's, to be stacked
 * @param bands those of the stack that the model reads
 */
record Block(List<String> files, int[] bands, int x, int y, int width, int height) implements Serializable {
    Window window() {
        return new Window(x, y, width, height);
    }
}
